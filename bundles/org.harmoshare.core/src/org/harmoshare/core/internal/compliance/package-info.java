/** Holds a recording against limits. */
@NullMarked
package org.harmoshare.core.internal.compliance;

import org.jspecify.annotations.NullMarked;
