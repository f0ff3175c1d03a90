/** From channels to a bus's voltages and each party's currents. */
@NullMarked
package org.harmoshare.core.internal.metering;

import org.jspecify.annotations.NullMarked;
