package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;

/** Where a test's pairs of states come from: two captures, or the switchings in one recording. */
record Switchings(List<Switching> inRecording) {
  private static final String RECORDING = "recording";

  /** Finds them if they are not stated, and shows the user which stretches are used. */
  static Switchings of(MeteredBus bus) {
    Evidence evidence = bus.evidence();
    if (!bus.hasRecording()) {
      return new Switchings(List.of());
    }
    Capture recording = evidence.capture(RECORDING);
    String stated = evidence.parameters().text("intervals");
    List<Switching> found =
        stated.isEmpty()
            ? new BankSearch(bus, bus.capture(RECORDING)).find()
            : Switching.parse(stated);
    if (found.isEmpty()) {
      throw new BadInputException(
          recording.source(),
          tr(
              "no switching was found: that needs a step in both the fundamental and the harmonics, with a fifth of a second on each side. Name the bank's own current with {0} or its status channel with {1}, or state the times with {2}.",
              SettingName.parameter("bank-current"),
              SettingName.parameter("bank-state"),
              SettingName.parameter("intervals")));
    }
    for (Switching switching : found) {
      bus.findings().stretch(tr("bank off"), switching.offFrom(), switching.offTo());
      bus.findings().stretch(tr("bank on"), switching.onFrom(), switching.onTo());
    }
    return new Switchings(found);
  }

  /** In the evidence of one run. */
  List<TwoStates> states(MeteredBus bus) {
    if (inRecording.isEmpty()) {
      return List.of(new TwoStates(bus.capture("before"), bus.capture("after"), bus));
    }
    BusCapture recording = bus.capture(RECORDING);
    return inRecording.stream()
        .map(
            at ->
                new TwoStates(
                    recording.part(at.offFrom(), at.offTo()),
                    recording.part(at.onFrom(), at.onTo()),
                    bus))
        .toList();
  }
}
