package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import java.util.function.Supplier;
import org.harmoshare.core.Reading;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.ui.ViewerContext;

/** Sets the interval that is analysed, in seconds; both 0 for the whole recording. */
@FunctionalInterface
interface IntervalSetter {
  void set(double from, double to);

  /** For the measurement of a reading, if there is one, as one step that can be undone. */
  static IntervalSetter of(ViewerContext context, Supplier<Optional<Reading>> chosen) {
    return (from, to) ->
        chosen
            .get()
            .map(reading -> Identities.id(reading.measurement()))
            .ifPresent(
                id ->
                    context.edit(
                        tr("Change {0}", tr("Interval")), study -> set(study, id, from, to)));
  }

  private static void set(Case study, String id, double from, double to) {
    for (Measurement measurement : study.getMeasurements()) {
      if (Identities.id(measurement).equals(id)) {
        measurement.setIntervalStart(from);
        measurement.setIntervalEnd(to);
      }
    }
  }
}
