package org.harmoshare.core.method;

/**
 * A capacitor bank or a filter that the case states.
 *
 * @param reactivePower of three phases at the nominal voltage, in var
 * @param tuningOrder at which it resonates with its own reactor; 0 if it has none
 */
public record PlantCapacitor(double reactivePower, double tuningOrder) {}
