package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Series;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareHistory;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.core.results.WiringFault;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sampled;
import org.jspecify.annotations.Nullable;

/**
 * The result of one analysis.
 *
 * @param period null unless a trend was shared out
 */
public record Allocation(
    Origin origin,
    Basis basis,
    List<Share> shares,
    Equivalent equivalent,
    Details details,
    Caveats caveats,
    @Nullable PeriodShares period) {
  /**
   * An order with less than this part of the squared voltage hardly bears on a finding, and neither
   * does a check that fails at it. The figure is our own judgement.
   */
  public static final double MATERIAL = 0.02;

  /**
   * Which analysis a result comes from.
   *
   * @param name the analysis's name, with a number after it if an earlier analysis has the same
   * @param analysisId that of the analysis in its case; the method's id for a result that the case
   *     does not hold
   * @param parameters the values used, defaults included
   * @param labels what the parties of its case are called
   */
  public record Origin(
      String name,
      String analysisId,
      MethodDeclaration method,
      Map<String, String> parameters,
      PartyLabels labels) {}

  /**
   * What was used or found of the bus's Norton equivalent.
   *
   * @param impedances those that a balanced order meets
   * @param zeroSequenceImpedances none unless the method tells the sequences apart
   * @param steadySources whether the sources were seen not to depend on the voltage
   */
  public record Equivalent(
      List<Impedance> impedances,
      List<Impedance> zeroSequenceImpedances,
      List<ImpedanceCurve> curves,
      boolean steadySources) {}

  /**
   * What the method gives beside the shares.
   *
   * @param histories the shares over time, for a long record
   * @param remarks what it says of this result, such as which parts of a recording it used
   */
  public record Details(
      List<Figure> figures,
      List<Timeline> timelines,
      List<ShareHistory> histories,
      List<Remark> remarks) {
    /** For a result that has only shares. */
    public static final Details NONE = new Details(List.of(), List.of(), List.of(), List.of());
  }

  /**
   * What was doubtful in the data, or was left out.
   *
   * @param noiseOrders the measured orders that hold only noise
   * @param wiringFaults those that the user has not confirmed; each is also a failed check of the
   *     shares that it bears on
   */
  public record Caveats(
      List<String> warnings, List<Integer> noiseOrders, List<WiringFault> wiringFaults) {}

  /** What a share means. The two kinds can differ by tens of points for a party with capacitors. */
  public enum Basis {
    /** What the party's own sources would cause, acting alone in the network. */
    SUPERPOSITION,
    /** What the party's current drops across the rest of the network. */
    EMISSION,
    /** Neither, or the method does not say. */
    OTHER;

    /** What to say beside the shares. */
    public String sentence() {
      return switch (this) {
        case SUPERPOSITION ->
            tr("These are superposition shares: what each party's own sources cause.");
        case EMISSION ->
            tr(
                "These are emissions: the voltage that each party's current causes across the rest of the network. Even a party with no source has one.");
        case OTHER ->
            tr("These are neither superposition shares nor emissions, as far as the method says.");
      };
    }
  }

  /**
   * An impedance that the method used or estimated. A sample that did not give it is not finite.
   */
  public record Impedance(String party, Side side, String phase, int order, Sampled<Phasor> ohms) {
    /** On the evidence as it was measured. */
    public Phasor value() {
      return ohms.value();
    }
  }

  /** A result that is not a share. The party is empty, or the order null, if it belongs to none. */
  public record Figure(
      Measure measure, String party, String phase, @Nullable Integer order, double value) {
    /** What the figure belongs to, as a column's heading. */
    public String heading(boolean withPhase) {
      return Stream.of(party, withPhase ? phase : "", order == null ? "" : "h" + order)
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(" "));
    }

    /** The value, rounded for reading. */
    public String text() {
      return Texts.fixed(value, measure.unit().matches("[%]?") ? 2 : 3);
    }
  }

  /** One party's values over time. Asking for them reads the recording again. */
  public record Timeline(String party, String phase, Supplier<List<Series>> series) {}

  /**
   * A note or, where {@code to} exceeds {@code from}, a labelled stretch of a recording in seconds
   * from its start.
   */
  public record Remark(String text, double from, double to) {
    /** Whether it has times. */
    public boolean isStretch() {
      return to > from;
    }
  }

  /**
   * What must be said beside the shares: their basis, the stretches used, the method's notes and
   * its caveat.
   */
  public List<String> notes() {
    String stretches =
        details.remarks().stream()
            .filter(Remark::isStretch)
            .map(used -> tr("{0} from {1} to {2} s", used.text(), used.from(), used.to()))
            .collect(Collectors.joining("; "));
    List<String> notes = new ArrayList<>();
    notes.add(basis.sentence());
    notes.add(period == null || givesOnlyEvidence() ? "" : period.sentence());
    notes.add(stretches.isEmpty() ? "" : tr("Intervals: {0}.", stretches));
    details.remarks().forEach(remark -> notes.add(remark.isStretch() ? "" : remark.text()));
    notes.add(method().caveat());
    return notes.stream().filter(text -> !text.isEmpty()).toList();
  }

  /** The analysis's name, which differs from that of every other result of its case. */
  public String name() {
    return origin.name();
  }

  /** The id of the analysis in its case. */
  public String analysisId() {
    return origin.analysisId();
  }

  /** The method that was run. */
  public MethodDeclaration method() {
    return origin.method();
  }

  /** What its parties are called. */
  public PartyLabels labels() {
    return origin.labels();
  }

  /** The values of its parameters. */
  public Map<String, String> parameters() {
    return origin.parameters();
  }

  /** The impedances that a balanced order meets. */
  public List<Impedance> impedances() {
    return equivalent.impedances();
  }

  /** The method's results that are not shares. */
  public List<Figure> figures() {
    return details.figures();
  }

  /** What the user is to be told of the data. */
  public List<String> warnings() {
    return caveats.warnings();
  }

  /** Whether this is the result of that analysis. */
  public boolean isOf(Analysis analysis) {
    return analysisId().equals(Identities.id(analysis));
  }

  /** Those that failed for a share of the voltage, at any order that is not a trifle. */
  public List<String> failedChecks() {
    Set<String> failed = new LinkedHashSet<>();
    for (ShareTable table : ShareTable.of(shares)) {
      ToDoubleFunction<Integer> square = order -> Math.pow(table.total(order).orElse(0), 2);
      double all = table.orders().stream().mapToDouble(square).sum();
      table.shares().stream()
          .filter(share -> table.quantity() == Quantity.VOLTAGE)
          .filter(share -> square.applyAsDouble(share.key().orderOrZero()) >= MATERIAL * all)
          .forEach(share -> failed.addAll(share.trust().failedChecks()));
    }
    return List.copyOf(failed);
  }

  /**
   * For whatever would bill on this result, or design on it.
   *
   * @throws BadInputException if it rests on magnitudes alone
   */
  public void requireAngles() {
    if (causes().magnitudesOnly()) {
      throw new BadInputException(
          tr(
              "\"{0}\" rests on magnitudes alone, which give only a rough share. Nobody is billed on it, and no remedy is designed on it. Log the angles of the harmonics too, or make a switching test.",
              name()));
    }
  }

  /** Whether any share of the voltage has a figure. */
  public boolean sharesVoltage() {
    return shares.stream()
        .anyMatch(one -> one.key().quantity() == Quantity.VOLTAGE && one.signedPercent() != null);
  }

  /** Whether it is from magnitudes alone, and has no share from them. */
  public boolean givesOnlyEvidence() {
    return causes().magnitudesOnly() && !sharesVoltage();
  }

  /** What a method may give from magnitudes in place of shares; otherwise none. */
  public List<PeriodShares.Bound> bounds() {
    return period == null ? List.of() : period.bounds();
  }

  /** What a trend shows beside its shares; nothing for any other result. */
  public PeriodCauses causes() {
    return period == null ? PeriodCauses.NONE : period.causes();
  }

  /** This result, with an undetermined share for each order that was left out as noise. */
  public Allocation withAllOrders() {
    Map<Share.Key, Share> all = new LinkedHashMap<>();
    SortedSet<Integer> orders = new TreeSet<>(caveats.noiseOrders());
    for (Share share : shares) {
      all.put(share.key(), share);
      Optional.ofNullable(share.key().order()).ifPresent(orders::add);
    }
    for (Share share : shares) {
      Share.Key like = share.key();
      if (like.order() != null) {
        for (int order : orders) {
          all.computeIfAbsent(
              new Share.Key(like.quantity(), like.phase(), order, like.party()),
              key -> Share.undetermined(key, tr("This order holds only noise.")));
        }
      }
    }
    List<Share> sorted = ShareTable.sorted(all.values());
    return new Allocation(origin, basis, sorted, equivalent, details, caveats, period);
  }
}
