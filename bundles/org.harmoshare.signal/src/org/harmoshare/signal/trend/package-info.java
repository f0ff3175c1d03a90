/** Estimators on the phasors that were logged at a bus, from how they change between readings. */
@NullMarked
package org.harmoshare.signal.trend;

import org.jspecify.annotations.NullMarked;
