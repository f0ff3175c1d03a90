package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Findings;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.CaptureAlignment;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.events.RestImpedance;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;

/**
 * A party's emission, as {@link VoltageVector} gives it, with the impedance of the rest measured by
 * switching the party itself: Z = −ΔV/ΔI. {@link RestImpedance} finds that.
 */
public final class OnOff extends TwoStageMethod {
  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    boolean inRecording = measured.hasRecording();
    Map<String, RestImpedance> rests = new LinkedHashMap<>();
    for (String party : measured.parties()) {
      rests.put(
          party,
          inRecording
              ? RestImpedance.of(measured, party, measured.capture("recording"))
              : betweenCaptures(measured, party));
    }
    String role = inRecording ? "recording" : withMoreLoad(measured);
    if (rests.values().stream().allMatch(rest -> rest.switchings() == 0)) {
      throw new BadInputException(
          measured.capture(role).first().source(),
          inRecording
              ? tr(
                  "no switching was found. That needs a waveform in which one party's current steps by a tenth or more, within a second, with some eight steady cycles on each side.")
              : tr(
                  "no party's current differs by a tenth between the two captures while the others stay as they were."));
    }
    rests.forEach((party, rest) -> explain(measured, party, rest, inRecording));
    return bus ->
        rests.forEach(
            (party, rest) -> bus.orders().forEach(order -> share(bus, role, party, rest, order)));
  }

  private static RestImpedance betweenCaptures(MeteredBus bus, String party) {
    BusCapture before = bus.capture("before");
    BusCapture after = bus.capture("after");
    boolean byClock = bus.evidence().parameters().text("alignment").equals("clock");
    double shift = CaptureAlignment.shift(before.first(), after.first(), byClock, bus.findings());
    return RestImpedance.of(
        bus, party, before, after, byClock ? OptionalDouble.of(shift) : OptionalDouble.empty());
  }

  /** The state that is shared out is the one with the party on. */
  private static String withMoreLoad(MeteredBus bus) {
    return load(bus, "before") > load(bus, "after") ? "before" : "after";
  }

  private static double load(MeteredBus bus, String role) {
    Capture capture = bus.capture(role).first();
    return bus.parties().stream()
        .flatMap(party -> capture.current(party).harmonics().values().stream())
        .mapToDouble(Harmonic::rms)
        .sum();
  }

  private static void explain(
      MeteredBus bus, String party, RestImpedance rest, boolean inRecording) {
    rest.check(bus);
    if (rest.switchings() > 0) {
      String note =
          inRecording
              ? tr(
                  "The shares are those of the whole record, with {0} off as well as on. Switchings that measure its impedance: {1}.",
                  party, rest.switchings())
              : tr(
                  "The shares are those of the capture with {0} on. Two captures do not show whether the background changed between them; record several switchings in one waveform to check.",
                  party);
      bus.findings().note(note);
    }
  }

  private static void share(
      MeteredBus bus, String role, String party, RestImpedance rest, int order) {
    bus.tell(Findings::emissions);
    Optional<Function<SequenceOrder, Phasor>> impedances = rest.at(bus, order);
    if (impedances.isEmpty()) {
      bus.noVoltageShare(
          order,
          party,
          rest.switchings() == 0
              ? tr("This party was not switched on its own.")
              : tr(
                  "The switching changed the party's current at this order by no more than the noise."));
      return;
    }
    VoltageVector.report(bus, bus.capture(role), party, order, impedances.get());
    SequenceOrder zero = SequenceOrder.zero(order);
    if (rest.isMeasured(zero)) {
      VoltageVector.reportZeroSequence(bus, party, order, impedances.get().apply(zero));
    }
  }
}
