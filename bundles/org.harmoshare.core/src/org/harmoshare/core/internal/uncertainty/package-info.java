/** Sources of error, draws of them, and the verdicts that follow. */
@NullMarked
package org.harmoshare.core.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
