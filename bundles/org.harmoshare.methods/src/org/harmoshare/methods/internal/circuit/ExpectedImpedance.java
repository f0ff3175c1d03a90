package org.harmoshare.methods.internal.circuit;

import java.util.function.IntFunction;
import org.harmoshare.signal.Phasor;

/**
 * The prior of the impedance of all that is not metered.
 *
 * @param ohms by the state of the bank
 * @param spread its standard error, as a part of itself
 */
public record ExpectedImpedance(IntFunction<Phasor> ohms, double spread) {}
