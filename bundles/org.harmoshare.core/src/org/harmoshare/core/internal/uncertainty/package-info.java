/** Sources of error, their Monte Carlo samples, and the verdicts that follow. */
@NullMarked
package org.harmoshare.core.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
