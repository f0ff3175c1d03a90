package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.model.pcc.Measurement;
import picocli.CommandLine.Option;

/** The option that chooses a part of a recording. */
public final class IntervalOption {
  @Option(
      names = "--interval",
      paramLabel = "FROM:TO",
      description =
          "Use only this part of the recording, from its start: in seconds, or as 12h or 2d.")
  String interval = "";

  public boolean isEmpty() {
    return interval.isEmpty();
  }

  public void applyTo(Measurement measurement, PrintingCommand command) {
    if (!interval.isEmpty() && !AdHocCase.limit(measurement, interval)) {
      throw command.usage(
          tr("--interval takes two times, such as 0.5:1.5 or 1d:8d, not \"{0}\".", interval));
    }
  }
}
