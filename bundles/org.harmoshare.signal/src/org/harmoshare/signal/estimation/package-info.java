/** What the estimators share: three-phase arithmetic, series of phasors, and complex regression. */
@NullMarked
package org.harmoshare.signal.estimation;

import org.jspecify.annotations.NullMarked;
