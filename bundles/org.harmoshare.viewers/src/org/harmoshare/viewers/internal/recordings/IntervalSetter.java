package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.function.Supplier;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.ui.ViewerContext;

/** Sets the interval that is analysed, in seconds; both 0 for the whole recording. */
@FunctionalInterface
interface IntervalSetter {
  void set(double from, double to);

  /** For the measurement of that name, as one step that can be undone. */
  static IntervalSetter of(ViewerContext context, Supplier<String> name) {
    return (from, to) ->
        context.edit(
            tr("Change {0}", tr("Interval")),
            study -> {
              for (Measurement measurement : study.getMeasurements()) {
                if (measurement.getName().equals(name.get())) {
                  measurement.setIntervalStart(from);
                  measurement.setIntervalEnd(to);
                }
              }
            });
  }
}
