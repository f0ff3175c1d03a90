package org.harmoshare.core.internal.findings;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.method.CommonFindings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a method reports beside its shares, in one run on one phase. A trend has one
 * collector, and lists what holds for all its phases under the first.
 */
public abstract class Collector implements CommonFindings {
  /** {@code zeroSequence} chooses the list: at a triplen order, an impedance may stand in both. */
  private record ImpedanceKey(String party, Side side, int order, boolean zeroSequence) {}

  public final String phase;
  public final Reasons failedChecks = new Reasons();
  public final Reasons cautions = new Reasons();
  public final Set<String> warnings = new LinkedHashSet<>();
  public final Set<Allocation.Remark> remarks = new LinkedHashSet<>();
  public final List<Allocation.Figure> figures = new ArrayList<>();
  public final List<Allocation.Timeline> timelines = new ArrayList<>();
  public final List<ImpedanceCurve> curves = new ArrayList<>();
  public Allocation.Basis basis = Allocation.Basis.OTHER;
  public boolean steadySources;

  /** Whether the impedances and the figures that are reported next are ones to list. */
  protected boolean listing = true;

  private final ImpedanceSamples<ImpedanceKey> impedances = new ImpedanceSamples<>();

  protected Collector(String phase) {
    this.phase = phase;
  }

  /** An impedance that a balanced order meets. */
  public void impedance(String party, Side side, int order, Phasor impedance) {
    impedances.put(new ImpedanceKey(party, side, order, false), impedance);
  }

  @Override
  public void impedance(String party, Side side, int order, Sequence sequence, Phasor impedance) {
    if (listing && sequence == Sequence.of(order)) {
      impedance(party, side, order, impedance);
    }
    if (listing && sequence == Sequence.ZERO) {
      impedances.put(new ImpedanceKey(party, side, order, true), impedance);
    }
  }

  @Override
  public void figure(Measure measure, String party, @Nullable Integer order, double value) {
    if (listing && Double.isFinite(value)) {
      figures.add(new Allocation.Figure(measure, party, phase, order, value));
    }
  }

  @Override
  public void doubt(@Nullable Integer order, String party, String reason) {
    failedChecks.add(order, party, reason);
  }

  @Override
  public void caution(@Nullable Integer order, List<String> parties, String reason) {
    parties.forEach(party -> cautions.add(order, party, reason));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void note(String text) {
    remarks.add(new Allocation.Remark(text, 0, 0));
  }

  @Override
  public void emissions() {
    basis = Allocation.Basis.EMISSION;
  }

  @Override
  public void superposition() {
    basis = Allocation.Basis.SUPERPOSITION;
  }

  /**
   * An emission is measured against a stiffer network, and the supply has none behind its probe.
   */
  public static String whySupplyHasNoEmission() {
    return tr("An emission is defined for a customer, and not for the supply.");
  }

  /** Keeps the impedances that the method found in the joint sample of that index. */
  public void keepImpedances(int index, Collector sample) {
    impedances.keep(index, sample.impedances);
  }

  /** Those of the zero sequence, or else those that a balanced order meets. */
  public List<Allocation.Impedance> impedances(boolean zeroSequence) {
    List<Allocation.Impedance> listed = new ArrayList<>();
    impedances.forEach(
        (key, ohms) -> {
          if (key.zeroSequence() == zeroSequence) {
            listed.add(new Allocation.Impedance(key.party(), key.side(), phase, key.order(), ohms));
          }
        });
    return listed;
  }
}
