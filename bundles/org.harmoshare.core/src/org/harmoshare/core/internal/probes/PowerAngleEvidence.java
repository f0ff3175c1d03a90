package org.harmoshare.core.internal.probes;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.probes.ProbeAdmittances;
import org.harmoshare.signal.probes.ProbeConnection;
import org.harmoshare.signal.probes.Sector;

/**
 * What the angles between a feeder's fundamental currents and voltages say of its probes. The
 * sectors and the weights are our own judgement.
 */
public final class PowerAngleEvidence {
  /** With this weight, an angle shows a fault from one {@link #ERROR} outside its sector. */
  public static final double DECISIVE = 2;

  /** The error of a measured angle, in degrees. */
  private static final double ERROR = 10;

  /** With the error: a plant's current leads by 45° at most, and an idling motor's lags by 87°. */
  private static final Sector LOAD = new Sector(-77, 35);

  /** Near 90°, the transformers' errors hide the direction of the active power. */
  private static final Sector REACTOR = new Sector(-87, -77);

  private static final Sector CAPACITOR = new Sector(35, 93);

  /** Transformers shift the harmonics of a real filter by up to 15°. */
  private static final Sector ABSORBING = new Sector(-105, 105);

  private static final Sector REACTIVE = new Sector(55, 105);

  /** Of several cures that fit, that which gives a usual power factor comes first. */
  private static final Sector USUAL = new Sector(-30, -10);

  private static final double USUAL_ERROR = 60;
  private static final double USUAL_WEIGHT = 0.15;

  private PowerAngleEvidence() {}

  /**
   * The phases must be alike, and together be those of a load, a generator, capacitors or a
   * reactor. A load on the phase ahead can lead as capacitors do, so those must also be passive at
   * the harmonics.
   *
   * @param harmonics by the size of their voltage, the largest first
   * @param weight of the direction of the power
   */
  public static List<WiringEvidence> of(
      String party,
      PartyRole role,
      ProbeAdmittances fundamental,
      List<ProbeAdmittances> harmonics,
      double weight) {
    List<ProbeAdmittances> largest =
        harmonics.stream().filter(one -> one.order() % 3 != 0).limit(2).toList();
    // A capacitor or a filter draws more of some harmonic than of the fundamental, a reactor less.
    boolean passesHarmonics = largest.stream().anyMatch(one -> one.size() > fundamental.size());
    int delivers = role == PartyRole.CUSTOMER ? 1 : -1;
    int towardsPlant = role == PartyRole.SUPPLY ? -1 : 1;
    ToDoubleFunction<ProbeConnection> reactive =
        connection -> {
          Phasor total = fundamental.total(connection).times(towardsPlant);
          return passesHarmonics
              ? Math.max(CAPACITOR.misfit(total, ERROR), lossy(largest, connection, towardsPlant))
              : REACTOR.misfit(total, ERROR);
        };
    BiFunction<Sector, Double, ToDoubleFunction<ProbeConnection>> within =
        (sector, error) ->
            connection ->
                Math.min(
                    reactive.applyAsDouble(connection),
                    sector.misfit(fundamental.total(connection).times(delivers), error));
    String angles =
        tr("the currents of {0} lag their voltages by {1} degrees", party, fundamental.lags());
    Phasor stated = fundamental.total();
    String flow =
        role == PartyRole.CUSTOMER
            ? tr(
                "active power flows from {0} into the PCC, though its role is not that of a supply or a generator",
                party)
            : tr("active power flows from the PCC into {0}, which should deliver it", party);
    return List.of(
        new WiringEvidence(angles, 1.5 * DECISIVE, fundamental::unevenness),
        new WiringEvidence(
            delivers * stated.re() < -stated.abs() / 2 ? flow : angles,
            weight,
            within.apply(LOAD, ERROR)),
        new WiringEvidence(angles, USUAL_WEIGHT * weight, within.apply(USUAL, USUAL_ERROR)));
  }

  /**
   * How clearly the harmonics are not those of capacitors or filters, which are passive at every
   * order, and resistive only where they are tuned. An order counts by its admittance.
   */
  private static double lossy(
      List<ProbeAdmittances> harmonics, ProbeConnection connection, int sign) {
    // Magnitudes alone are all real, and do not show losses.
    if (harmonics.stream().flatMap(one -> one.byProbe().stream()).allMatch(one -> one.im() == 0)) {
      return 0;
    }
    double largest = harmonics.stream().mapToDouble(ProbeAdmittances::size).max().orElseThrow();
    double active = 0;
    double resistive = 1;
    for (ProbeAdmittances one : harmonics) {
      Phasor total = one.total(connection).times(sign);
      active =
          Math.max(
              active,
              ABSORBING.misfit(total, ERROR) * Math.min(1, Math.pow(2 * one.size() / largest, 2)));
      resistive =
          Math.min(resistive, REACTIVE.misfit(new Phasor(total.re(), Math.abs(total.im())), ERROR));
    }
    return Math.max(active, resistive);
  }
}
