package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.signal.Spectrum;

/**
 * What is in the phase voltages and not between the lines, where the customers of a three-wire
 * network are.
 */
final class ZeroSequence {
  /**
   * An order is absent between the lines if its percentage there is below this part of that in the
   * phases.
   */
  private static final double ABSENT = 0.2;

  private ZeroSequence() {}

  /**
   * Those of {@code orders} that three phases have in common: |Va − Vb| / √3 is small beside |Va|,
   * and so on.
   */
  static SortedSet<Integer> among(SortedSet<Integer> orders, List<Spectrum> phases) {
    SortedSet<Integer> common = new TreeSet<>(orders.tailSet(2));
    for (int p = 0; p < 3; p++) {
      Spectrum own = phases.get(p);
      Spectrum next = phases.get((p + 1) % 3);
      common.removeIf(
          h ->
              own.phasor(h).minus(next.phasor(h)).abs() / Math.sqrt(3)
                  >= ABSENT * own.phasor(h).abs());
    }
    return common;
  }

  /** For limits that hold between the lines: the multiples of 3, which are mostly zero sequence. */
  static Indicators.Suspect triplens(int readings) {
    BitSet all = new BitSet();
    all.set(0, readings);
    return new Indicators.Suspect(
        IntStream.iterate(3, order -> order <= Engine.MAX_ORDER, order -> order + 3)
            .boxed()
            .collect(Collectors.toSet()),
        all,
        tr(
            "the limits hold between the lines, where the multiples of order 3 that break them in the phases may be absent. Choose with {0}",
            SettingName.parameter(LimitSet.JUDGED_VOLTAGES)));
  }

  /** The reading with three phase voltages replaced by those between them, at the same indices. */
  static OpenedMeasurement betweenLines(
      OpenedMeasurement opened, List<Integer> phases, Progress progress) {
    Imported whole = Objects.requireNonNull(opened.imported());
    Spectra recorded = Objects.requireNonNull(opened.spectra());
    if (phases.size() != 3 || !recorded.angles()) {
      throw new BadInputException(
          whole.source(),
          tr(
              "it has no line-to-line voltages. They can be worked out only from the waveforms or the phasors of three phase voltages."));
    }
    List<String> names = phases.stream().map(c -> whole.channels().get(c).name()).toList();
    // A difference hides the flat tops, so clipped phases are judged as they are, and get no
    // verdict.
    if (!Collections.disjoint(names, recorded.quality().channels(DataQuality.Kind.CLIPPED))) {
      return opened;
    }
    return Engine.betweenLines(opened, phases, progress);
  }
}
