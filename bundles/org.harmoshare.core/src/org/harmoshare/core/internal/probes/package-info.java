/** Holds the feeders' currents against the voltage, and finds probes that are wired wrongly. */
@NullMarked
package org.harmoshare.core.internal.probes;

import org.jspecify.annotations.NullMarked;
