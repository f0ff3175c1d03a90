package org.harmoshare.core.internal.conventions;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.Convention.Averaging;
import org.harmoshare.core.recording.Convention.Sign;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.conventions.AngleReference;
import org.harmoshare.signal.conventions.AngleTiming;
import org.harmoshare.signal.conventions.ApparentCircuit;
import org.harmoshare.signal.conventions.CircuitEstimator;
import org.harmoshare.signal.conventions.CircuitOdds;
import org.harmoshare.signal.conventions.Meter;
import org.harmoshare.signal.conventions.MeterAngles;

/**
 * Settles the convention of a trend or a table of phasors. Afterwards angles are in degrees with
 * lead positive, those of a trend against the fundamental of each meter's first voltage, and
 * reactive power is positive for lag.
 *
 * <p>Each candidate scores its prior and the {@link CircuitOdds} against the circuit that it shows.
 * The priors and the margins are our own judgement.
 */
public final class Conventions {
  /** The points of {@link CircuitOdds} for each way in which a meter departs from the usual. */
  private static final double UNUSUAL = 3;

  /** The points for a reference that is not logged, whose free angles fit more by chance. */
  private static final double UNREFERRED = 4.5;

  /** The points for an angle between current and voltage, which a passive plant can mimic. */
  private static final double RELATIVE = 4;

  /** Those for one feeder's trend, whose scatter in simulated logs never favoured it wrongly. */
  private static final double RELATIVE_BY_SCATTER = 1.5;

  /** Either sign of Q is common, so a bill from harmonic powers needs evidence of the usual one. */
  private static final double OTHER_Q = -1;

  /** No bill rests on the fundamental's Q, which keeps the usual sign unless the loads lead. */
  private static final double OTHER_FUNDAMENTAL_Q = 2;

  /** By so many points an unusual convention must beat every other, to be taken. */
  private static final double CLEAR = 2.5;

  /** The margin for Q, which has no prior to overcome: more than any one fact can give. */
  private static final double CLEAR_Q = 4.5;

  /** The points for a reference that the three phases rule out. */
  private static final double RULED_OUT = 100;

  /**
   * The recording in that form, and what the user is told of it.
   *
   * @param convention only how its angles are formed, which cannot be undone
   */
  public record Settled(Recording recording, Convention convention, List<String> warnings) {}

  private final String source;
  private final Convention stated;
  private final List<String> warnings = new ArrayList<>();
  private LoggedValues log;

  private Conventions(Imported imported) {
    source = imported.source();
    stated = imported.convention();
    log = new LoggedValues(imported.recording());
  }

  /**
   * Reads a trend or a table in the convention that was stated, or that its data show.
   *
   * @throws BadInputException if the data do not tell, naming the candidates
   */
  public static Settled settle(Imported imported, List<Meter> meters) {
    Conventions conventions = new Conventions(imported);
    conventions.settleUnit();
    conventions.settleAngles(meters);
    conventions.settleReactivePower(meters);
    Convention left = new Convention(null, null, null, null, conventions.averaging(meters));
    return new Settled(conventions.log.recording(), left, conventions.warnings);
  }

  private Averaging averaging(List<Meter> meters) {
    if (stated.averaging() == Averaging.SNAPSHOT
        || meters.stream().noneMatch(meter -> AngleTiming.showsSnapshots(log, meter))) {
      return Objects.requireNonNullElse(stated.averaging(), Averaging.VECTOR_MEAN);
    }
    String found =
        tr(
            "{0}: its angles change about half a reading before or after its magnitudes, as snapshots of a few seconds do.",
            source);
    String outcome =
        stated.averaging() == null
            ? tr(
                "They are taken as snapshots. If the meter's manual says that they are those of the mean phasor, give {0}.",
                SettingName.option(Convention.AVERAGING)
                    .at(Convention.choice(Averaging.VECTOR_MEAN)))
            : tr("They are taken as those of the mean phasor, as was stated.");
    warnings.add(found + " " + outcome);
    return Objects.requireNonNullElse(stated.averaging(), Averaging.SNAPSHOT);
  }

  /** The importer settles that of a table, whose few angles may all be small. */
  private void settleUnit() {
    List<Integer> all = IntStream.range(0, log.recording().channels().size()).boxed().toList();
    if (!(log.recording() instanceof Trend) || stated.unit() == Convention.Unit.DEGREES) {
      return;
    }
    if (any(Trend.Part.ANGLE, all, 1, angle -> Math.abs(angle) > Convention.TURN)) {
      if (stated.unit() != null) {
        throw new BadInputException(
            source,
            tr(
                "its angles go beyond 2π, so they are in degrees, or their headers name the unit already. Leave out {0}.",
                SettingName.option(Convention.UNIT).at("radians")));
      }
    } else if (any(Trend.Part.ANGLE, all, 2, angle -> Math.abs(angle) > 0)) {
      LoggedValues radians = log;
      log = log.with(Trend.Part.ANGLE, all, (c, h, i) -> Math.toDegrees(radians.angle(c, h, i)));
      if (stated.unit() == null) {
        warnings.add(
            source
                + ": "
                + tr(
                    "no angle goes beyond 2π, so they are read as radians. If they are degrees, give {0}.",
                    SettingName.option(Convention.UNIT).at("degrees")));
      }
    }
  }

  private void settleAngles(List<Meter> meters) {
    List<MeterAngles> logged =
        meters.stream()
            .filter(meter -> !log.ordersWithAngles(meter.channels()).isEmpty())
            .map(meter -> new MeterAngles(log, meter))
            .toList();
    logged.forEach(this::requireReference);
    List<Candidate> candidates = new ArrayList<>();
    for (AngleReference reference : AngleReference.values()) {
      // One candidate stands for both references to a voltage's fundamental, unless one is stated.
      boolean twin =
          reference
              == (stated.reference() == AngleReference.OWN_PHASE
                  ? AngleReference.FIRST_VOLTAGE
                  : AngleReference.OWN_PHASE);
      if (!twin
          && (reference == stated.reference()
              || logged.stream().anyMatch(meter -> meter.allows(resolved(reference, meter))))) {
        candidates.addAll(ofAngles(reference, logged));
      }
    }
    List<Convention> chosen =
        Candidate.choose(candidates, stated, CLEAR, logged.size(), source, warnings);
    for (int m = 0; m < logged.size(); m++) {
      MeterAngles meter = logged.get(m);
      AngleReference reference = resolved(Objects.requireNonNull(chosen.get(m).reference()), meter);
      Sign sign = Objects.requireNonNull(chosen.get(m).angles());
      if (reference == AngleReference.OWN_CHANNEL && !hasFundamentals(meter)) {
        throw new BadInputException(
            source,
            tr(
                "each harmonic seems to be measured from the fundamental of its own channel, and the angles of the fundamentals are not logged. Export them too, or state another reference with {0}.",
                SettingName.option(Convention.REFERENCE)));
      }
      if (reference == AngleReference.OWN_PHASE && stated.reference() == null) {
        requireFundamentals(meter);
        warnings.add(Candidate.taken(source, new Convention(null, reference, null, null, null)));
      }
      if (log.recording() instanceof Trend
          || reference != AngleReference.FIRST_VOLTAGE
          || sign != Sign.LEAD_POSITIVE) {
        int factor = sign == Sign.LAG_POSITIVE ? -1 : 1;
        log =
            log.with(
                Trend.Part.ANGLE,
                meter.meter().phases().keySet(),
                (channel, order, i) -> meter.decoded(reference, factor, channel, order, i));
      }
    }
  }

  /** Without them, a current's own fundamental fits as well as that of its phase's voltage. */
  private void requireFundamentals(MeterAngles meter) {
    if (log.recording() instanceof Trend && !hasFundamentals(meter)) {
      throw new BadInputException(
          source,
          tr(
              "each phase's harmonics are measured from a fundamental of that phase. The log does not tell whether a current's are measured from the voltage's or from its own, and the result depends on it. Export the angles of the fundamentals too or, if the meter's manual says that it is the voltage's, give {0}.",
              SettingName.option(Convention.REFERENCE)
                  .at(Convention.choice(AngleReference.OWN_PHASE))));
    }
  }

  private AngleReference resolved(AngleReference reference, MeterAngles meter) {
    return reference == AngleReference.FIRST_VOLTAGE && stated.reference() != reference
        ? meter.ofVoltages()
        : reference;
  }

  private static boolean hasFundamentals(MeterAngles meter) {
    return meter.meter().currents().stream().allMatch(meter::hasFundamental);
  }

  /** The two candidates that have a reference, one for each sign. */
  private List<Candidate> ofAngles(AngleReference reference, List<MeterAngles> logged) {
    List<ApparentCircuit> evidence = new ArrayList<>();
    List<Double> ruledOut = new ArrayList<>();
    for (MeterAngles meter : logged) {
      evidence.add(
          new CircuitEstimator(log, meter.meter()).ofAngles(meter, resolved(reference, meter)));
      ruledOut.add(meter.allows(resolved(reference, meter)) ? 0 : RULED_OUT);
    }

    boolean unreferred =
        reference == AngleReference.OWN_CHANNEL
            && !logged.stream().allMatch(Conventions::hasFundamentals);
    boolean scattered =
        evidence.stream().allMatch(one -> one.scatter() != 0 && one.feeders().size() == 1);
    double prior = stated.reference() == null ? prior(reference, unreferred, scattered) : 0;
    List<Candidate> candidates = new ArrayList<>();
    for (Sign sign : Sign.values()) {
      boolean lag = sign == Sign.LAG_POSITIVE;
      candidates.add(
          new Candidate(
              new Convention(null, reference, sign, null, null),
              prior + (lag && stated.angles() == null ? UNUSUAL : 0),
              some ->
                  CircuitOdds.against(among(evidence, some, lag), unreferred)
                      + some.stream().mapToDouble(ruledOut::get).sum()));
    }
    return candidates;
  }

  private static double prior(AngleReference reference, boolean unreferred, boolean scattered) {
    return switch (reference) {
      case FIRST_VOLTAGE -> 0;
      case OWN_CHANNEL -> unreferred ? UNREFERRED : UNUSUAL;
      default -> scattered ? RELATIVE_BY_SCATTER : RELATIVE;
    };
  }

  private static List<ApparentCircuit> among(
      List<ApparentCircuit> all, List<Integer> some, boolean otherSign) {
    return some.stream().map(all::get).map(one -> otherSign ? one.conjugate() : one).toList();
  }

  private void requireReference(MeterAngles logged) {
    Meter meter = logged.meter();
    List<Integer> all = meter.channels();
    if (log.recording().channels().get(all.get(0)).linePair().isPresent()
        && !logged.allows(AngleReference.FIRST_VOLTAGE)) {
      throw new BadInputException(
          source,
          tr(
              "the angles have no common reference: each line voltage's refer to itself. Log the voltages to neutral, or the angles against one channel."));
    }
    if (!(log.recording() instanceof Trend) || log.ordersWithAngles(all).last() < 2) {
      return;
    }
    if (!any(Trend.Part.ANGLE, all, 2, angle -> Math.abs(angle) > 0)) {
      throw new BadInputException(
          source,
          tr(
              "every angle of order {0} is 0, so the meter did not log them. Turn that on, or leave their columns out.",
              log.ordersWithAngles(all).tailSet(2).first()));
    }
    List<String> own =
        meter.currents().stream()
            .filter(current -> logged.hasFundamental(current) && log.level(current, 1) > 0)
            .filter(current -> !any(Trend.Part.ANGLE, current, 1, angle -> Math.abs(angle) > 0))
            .map(current -> log.recording().channels().get(current).name())
            .toList();
    if (!own.isEmpty()) {
      throw new BadInputException(
          source,
          tr(
              "the angles of {0} refer to their own fundamental, which is always at 0°, and not to the voltage. Log them against the voltage, or log the harmonic powers.",
              own));
    }
  }

  /** Powers are used only at the orders that have no angles. */
  private void settleReactivePower(List<Meter> meters) {
    List<Integer> currents = meters.stream().flatMap(meter -> meter.currents().stream()).toList();
    SortedSet<Integer> orders = log.orders(Trend.Part.REACTIVE_POWER, currents);
    orders.retainAll(log.orders(Trend.Part.ACTIVE_POWER, currents));
    SortedSet<Integer> angles = log.ordersWithAngles(currents);
    boolean harmonics = angles.tailSet(2).isEmpty() && !orders.tailSet(2).isEmpty();
    if (!harmonics && (!orders.contains(1) || (angles.contains(1) && angles.size() > 1))) {
      return;
    }
    if (harmonics
        && stated.reactive() == null
        && !any(Trend.Part.REACTIVE_POWER, currents, 2, power -> power < 0)) {
      throw new BadInputException(
          source,
          tr(
              "the reactive powers of the harmonics seem to have no sign, since none is negative. A share needs their signs: set the meter to log them, or export the angles. If they do have signs, say which with {0}.",
              SettingName.option(Convention.REACTIVE)));
    }
    SortedSet<Integer> used = harmonics ? orders.tailSet(2) : new TreeSet<>();
    List<ApparentCircuit> evidence =
        meters.stream().map(meter -> new CircuitEstimator(log, meter).ofPowers(used)).toList();
    List<Candidate> candidates =
        List.of(
            new Candidate(
                new Convention(null, null, null, Sign.LAG_POSITIVE, null),
                0,
                some -> CircuitOdds.against(among(evidence, some, false), false)),
            new Candidate(
                new Convention(null, null, null, Sign.LEAD_POSITIVE, null),
                harmonics ? OTHER_Q : OTHER_FUNDAMENTAL_Q,
                some -> CircuitOdds.against(among(evidence, some, true), false)));
    List<Convention> chosen =
        Candidate.choose(candidates, stated, CLEAR_Q, meters.size(), source, warnings);
    LoggedValues before = log;
    for (int m = 0; m < meters.size(); m++) {
      if (chosen.get(m).reactive() == Sign.LEAD_POSITIVE) {
        log =
            log.with(
                Trend.Part.REACTIVE_POWER,
                Stream.concat(meters.get(m).currents().stream(), meters.get(m).spare().stream())
                    .toList(),
                (channel, order, i) -> -before.value(Trend.Part.REACTIVE_POWER, channel, order, i));
      }
    }
  }

  /** Whether any value of some channels passes a test, from an order up. */
  private boolean any(
      Trend.Part part, Collection<Integer> channels, int from, DoublePredicate test) {
    return channels.stream()
        .anyMatch(
            channel ->
                log.orders(part, channel).stream()
                    .anyMatch(order -> order >= from && any(part, channel, order, test)));
  }

  private boolean any(Trend.Part part, int channel, int order, DoublePredicate test) {
    return IntStream.of(log.sample()).anyMatch(i -> test.test(log.value(part, channel, order, i)));
  }
}
