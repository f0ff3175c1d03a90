package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.cli.internal.options.NetworkChanges;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Engine;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.report.results.Json;
import org.harmoshare.studies.setup.CaseBatch;
import org.harmoshare.studies.setup.SimulatedMeter;
import org.harmoshare.studies.setup.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare simulate}. */
@Command(
    name = "simulate",
    header = "Write the recording that a meter on the PCC would take.",
    description =
        "The waveforms are steady, and all files of one run share a clock. The channels are V_pcc, and I_ with each party's name.",
    footer = {
      "Example:",
      "  harmoshare simulate examples/four-industries/four-industries.pcc \\",
      "    --add-bank 300kvar --before off.csv --output on.csv --frequency 59.95 --noise 0.01%%"
    })
public final class SimulateCommand extends PrintingCommand {

  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file that holds a network.")
  Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description =
          "The recording, with any changes made. Default: simulated.csv, if there is none yet.")
  @Nullable Path output;

  @Option(
      names = "--before",
      paramLabel = "FILE.csv",
      description = "Also write the network without the changes.")
  @Nullable Path before;

  @Option(
      names = "--switch-at",
      paramLabel = "TIME",
      split = ",",
      description =
          "Make the changes at this time within the recording, and undo them at the next.")
  List<String> instants = new ArrayList<>();

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "Default: 256 samples in a nominal cycle.")
  String rate = "";

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      description = "The true fundamental. Default: nominal.")
  String frequency = "";

  @Option(names = "--duration", paramLabel = "TIME", description = "Default: 0.2s.")
  String duration = "0.2s";

  @Option(
      names = "--noise",
      paramLabel = "PERCENT",
      description = "White noise, in percent of each channel's fundamental. Default: none.")
  String noise = "0";

  @Option(names = "--seed", paramLabel = "N", description = "Of the noise. Default: 1.")
  long seed = 1;

  @Option(names = "--three-phase", description = "Write all three phases.")
  boolean threePhase;

  @Mixin NetworkChanges changes = new NetworkChanges();

  record Row(String file) {}

  record Names(List<String> files) {}

  private record Written(List<Path> files) implements Printout {
    @Override
    public void print(Terminal out) {
      files.forEach(written -> out.line(tr("Wrote {0}", written)));
    }

    @Override
    public List<List<@Nullable Object>> csv() {
      return Json.rows(json().files().stream().map(Row::new).toList(), "file");
    }

    @Override
    public Names json() {
      return new Names(files.stream().map(Path::toString).toList());
    }
  }

  @Override
  protected Printout run(Engine engine) {
    if (changes.isEmpty() && (before != null || !instants.isEmpty())) {
      throw usage(tr("--before and --switch-at need a change, such as --add-bank or --switch."));
    }
    Path target = Objects.requireNonNullElse(output, Path.of("simulated.csv"));
    if (output == null && Files.exists(target)) {
      throw new BadInputException(
          target.toString(), tr("it exists already. Name the file to write with --output."));
    }
    List<Path> inUse = new ArrayList<>(CaseBatch.inputs(engine, file));
    UserFile changed = SimulatedMeter.output(target, inUse);
    inUse.add(target);
    UserFile unchanged = before == null ? null : SimulatedMeter.output(before, inUse);
    double[] times =
        instants.stream()
            .mapToDouble(instant -> Quantities.positive(instant, "s", "--switch-at"))
            .toArray();
    List<Circuit> states =
        NetworkChanges.on(
            file, study -> List.of(Circuit.of(study), Circuit.of(changes.applyTo(study, this))));
    double fundamental =
        frequency.isEmpty()
            ? states.get(0).nominalFrequency()
            : Quantities.positive(frequency, "Hz", "--frequency");
    Simulation simulation =
        NetworkChanges.on(file, study -> new Simulation(states, fundamental, seed));
    SimulatedMeter meter = meter(simulation);
    List<Path> files = new ArrayList<>();
    if (unchanged != null) {
      simulation.write(unchanged, meter, time -> 0);
      files.add(unchanged.path());
    }
    simulation.write(
        changed,
        meter,
        time ->
            times.length == 0
                ? 1
                : (int) Arrays.stream(times).filter(instant -> instant <= time).count() % 2);
    files.add(target);
    return new Written(files);
  }

  private SimulatedMeter meter(Simulation simulation) {
    double samplesPerSecond =
        rate.isEmpty() ? simulation.usualRate() : Quantities.positive(rate, "Hz", "--sample-rate");
    double bandwidth = simulation.bandwidth();
    if (samplesPerSecond <= 2 * bandwidth) {
      throw new BadInputException(
          "--sample-rate",
          tr("the sources reach {0} Hz, so the rate must exceed twice that.", bandwidth));
    }
    long samples = Math.round(Quantities.positive(duration, "s", "--duration") * samplesPerSecond);
    double level = Quantities.parse(noise, "%").orElse(-1);
    if (level < 0) {
      throw usage(tr("--noise takes a percentage, not \"{0}\".", noise));
    }
    try {
      return new SimulatedMeter(
          simulation.parties(),
          threePhase ? 3 : 1,
          samplesPerSecond,
          samples,
          level / 100,
          this::progress);
    } catch (BadInputException e) {
      throw usage(Texts.describe(e));
    }
  }
}
