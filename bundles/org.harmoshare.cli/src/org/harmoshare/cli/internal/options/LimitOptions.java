package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.Engine;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import picocli.CommandLine.Option;

/** The options that say which limits hold. */
public final class LimitOptions {
  @Option(
      names = "--limits",
      paramLabel = "ID|FILE",
      description = "A limit set (see harmoshare methods), or a file of your own limits.")
  String limits = "";

  @Option(
      names = "--nominal-voltage",
      paramLabel = "VOLTS",
      description = "From line to line, such as 13.8kV.")
  String voltage = "";

  public void applyTo(Case study, PrintingCommand command, Engine engine) {
    if (!voltage.isEmpty()) {
      study.setNominalVoltage(Quantities.positive(voltage, "V", "--nominal-voltage"));
    }
    if (!limits.isEmpty()) {
      List<String> known = engine.limitSets().stream().map(LimitSet::id).toList();
      if (!known.contains(limits) && !Files.exists(Path.of(limits))) {
        throw command.usage(tr("\"{0}\" is neither a file nor one of {1}.", limits, known));
      }
      if (study.getNominalVoltage() == 0) {
        throw command.usage(tr("--limits needs --nominal-voltage."));
      }
      String id = known.contains(limits) ? limits : Path.of(limits).toAbsolutePath().toString();
      Cases.assessment(study).setLimitSet(id);
    }
  }
}
