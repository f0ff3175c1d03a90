package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.Quantities;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Measurement;
import picocli.CommandLine.Option;

/** The option that makes recorded values primary ones. */
public final class ProbeRatios {
  @Option(
      names = "--ratio",
      paramLabel = "CH=RATIO",
      description = "A probe's primary value over its recorded value, such as 100 or 600:5.")
  List<String> ratios = new ArrayList<>();

  public boolean isEmpty() {
    return ratios.isEmpty();
  }

  /** The measurement must have its probes. */
  public void applyTo(Measurement measurement, PrintingCommand command) {
    for (String ratio : ratios) {
      Map.Entry<String, String> pair = command.pair("--ratio", ratio);
      double value = Quantities.ratio(pair.getValue(), "--ratio");
      for (String channel : pair.getKey().split(",")) {
        Cases.probes(measurement).stream()
            .filter(probe -> probe.getChannel().equalsIgnoreCase(channel.strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    command.usage(
                        tr(
                            "--ratio names \"{0}\", which is neither the voltage nor a current.",
                            channel)))
            .setRatio(value);
      }
    }
  }
}
