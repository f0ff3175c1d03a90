/** Holds a feeder's currents against its voltage, to find probes that are wired wrongly. */
@NullMarked
package org.harmoshare.core.internal.probes;

import org.jspecify.annotations.NullMarked;
