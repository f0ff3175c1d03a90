package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.Engine;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Phase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare assess}. */
@Command(
    name = "assess",
    header = "Hold a recording against a set of harmonic limits.",
    description =
        "Takes waveforms, a meter's trend export, or a case. A record too short for the rule gives indicators and no verdict. The exit code is 0 whatever the verdict.",
    footer = {
      "Example:",
      "  harmoshare assess week.xlsx --limits prodist-8 --nominal-voltage 13.8kV"
    })
final class AssessCommand extends PrintingCommand {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A recording, its consecutive files, or a case.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--voltage",
      paramLabel = "CH",
      split = ",",
      order = 1,
      description = "The voltages to assess. Default: all that are live.")
  List<String> voltages = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 32,
      description = "For limits on current: demand-current and short-circuit-current.")
  List<String> settings = new ArrayList<>();

  @Mixin LimitOptions limits = new LimitOptions();

  @Mixin ReadingOptions reading = new ReadingOptions();

  private record Result(Compliance compliance) implements Printout {
    @Override
    public void table(PrintWriter out) {
      out.println(compliance.limits().title() + ": " + compliance.verdict());
      out.println(tr("Valid 10-minute readings: {0}", compliance.validReadings()));
      out.println();
      TextGrid grid = new TextGrid(2);
      compliance.rows().forEach(grid::row);
      grid.print(out);
      out.println();
      TextGrid.paragraph(out, 0, compliance.notes());
    }

    @Override
    public List<List<@Nullable Object>> csv() {
      return Json.rows(
          json().getAsJsonArray("indicators"),
          "name",
          "channel",
          "value",
          "limit",
          "compliant",
          "withinLimit",
          "mark");
    }

    @Override
    public JsonObject json() {
      return Json.object(
          "limits",
          compliance.limits().id(),
          "edition",
          compliance.limits().title(),
          "compliant",
          compliance.compliant(),
          "validReadings",
          compliance.validReadings(),
          "indicators",
          Json.array(
              compliance.indicators(),
              one ->
                  Json.object(
                      "name",
                      one.name(),
                      "channel",
                      one.channel(),
                      "value",
                      one.value(),
                      "limit",
                      one.bound(),
                      "compliant",
                      compliance.compliant() == null ? null : one.isWithin(),
                      "withinLimit",
                      one.isWithin(),
                      "mark",
                      one.limit().mark())),
          "notes",
          compliance.notes());
    }
  }

  @Override
  Printout run(Engine engine) {
    boolean saved = files.size() == 1 && files.get(0).toString().endsWith(CaseFiles.EXTENSION);
    Case study = saved ? CaseFiles.load(files.get(0)) : adHoc();
    limits.applyTo(study, this, engine);
    Assessment assessment = study.getAssessment();
    if (assessment == null) {
      throw usage(tr("give the limits with --limits and --nominal-voltage."));
    }
    settings.stream()
        .map(text -> pair("--set", text))
        .forEach(pair -> Cases.set(assessment.getParameters(), pair.getKey(), pair.getValue()));
    Compliance compliance =
        engine.assess(
            assessment, saved ? DataFiles.folderOf(files.get(0)) : Path.of(""), this::progress);
    warn(compliance.warnings());
    return new Result(compliance);
  }

  private Case adHoc() {
    Case study = PccFactory.eINSTANCE.createCase();
    study.setNominalFrequency(reading.nominalFrequency(this));
    Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
    study.getMeasurements().add(measurement);
    files.forEach(file -> measurement.getFiles().add(DataFiles.named(file)));
    reading
        .importerOptions(this)
        .forEach((name, value) -> Cases.set(measurement.getOptions(), name, value));
    voltages.forEach(
        channel -> measurement.getVoltages().add(Cases.probe(channel, Phase.A, false)));
    return study;
  }
}
