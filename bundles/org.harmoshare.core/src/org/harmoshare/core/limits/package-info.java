/** Harmonic limits, and compliance with them. */
@NullMarked
package org.harmoshare.core.limits;

import org.jspecify.annotations.NullMarked;
