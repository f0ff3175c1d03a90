package org.harmoshare.core.method;

/**
 * The angle that the reference fundamental had at one instant of the recorder's clock. With it, two
 * captures that share a clock can be put on one time base.
 *
 * @param time in seconds; 0 for a table
 */
public record Clock(double time, double radians) {}
