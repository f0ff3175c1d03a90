package org.harmoshare.studies.remedy.design;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.harmoshare.signal.Phasor;

/**
 * A bus's impedance between and beyond the orders at which it is known. A supply beside capacitors
 * has the susceptance h·B − 1/(h·X), so that times the order is a straight line in h².
 *
 * @param known impedances by order; at least one
 */
record AdmittanceCurve(NavigableMap<Double, Phasor> known) {
  Phasor impedance(double order) {
    Map.Entry<Double, Phasor> below =
        Objects.requireNonNullElse(known.floorEntry(order), known.firstEntry());
    Map.Entry<Double, Phasor> above =
        Objects.requireNonNullElse(
            known.higherEntry(below.getKey()),
            Objects.requireNonNullElse(known.lowerEntry(below.getKey()), below));
    double from = below.getKey();
    double to = above.getKey();
    Phasor first = below.getValue().inverse();
    Phasor second = above.getValue().inverse();
    boolean between = order >= from && order < to;
    double slope =
        from == to ? 0 : (to * second.im() - from * first.im()) / (to * to - from * from);
    // Outside, only capacitors that are really there may bend the line, and the fundamental must
    // still meet a reactor.
    slope = between ? slope : Math.max(0, slope);
    double susceptance = (from * first.im() + slope * (order * order - from * from)) / order;
    double conductance =
        between
            ? first.re() + (second.re() - first.re()) * (order - from) / (to - from)
            : first.re();
    return new Phasor(
            Math.max(conductance, 0.02 * Math.abs(susceptance)),
            order < 2 ? -Math.abs(susceptance) : susceptance)
        .inverse();
  }
}
