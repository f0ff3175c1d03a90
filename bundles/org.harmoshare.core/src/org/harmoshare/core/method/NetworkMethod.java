package org.harmoshare.core.method;

/**
 * A method that takes meters on other buses than the PCC. Any other is refused such a measurement.
 * It finds the network by {@link Evidence#network}, and each meter's own voltage in the capture or
 * the readings.
 */
public interface NetworkMethod extends AllocationMethod {}
