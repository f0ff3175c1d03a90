package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.cli.internal.options.IntervalOption;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.options.ReadingOptions;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.printouts.SpectrumPrintout;
import org.harmoshare.core.Engine;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Question;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare spectrum}. */
@Command(
    name = "spectrum",
    header = "Show the harmonics of each channel.",
    description =
        "Magnitudes are RMS. Angles are in degrees, cosine-referenced, less the order times the fundamental angle of the first voltage.",
    footer = {
      "Example:",
      "  harmoshare spectrum examples/four-industries/before.csv --max-order 25"
    })
public final class SpectrumCommand extends PrintingCommand {
  private static final int HIGHEST_ORDER = 200;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A recording, or the files of one capture.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--max-order",
      paramLabel = "N",
      description = "The highest order, for the THD too. Default: 50, or what the rate allows.")
  int maxOrder = Engine.MAX_ORDER;

  @Option(
      names = "--all-orders",
      description = "Keep in the table the orders that hold only noise. JSON and CSV always do.")
  boolean allOrders;

  @Mixin IntervalOption interval = new IntervalOption();
  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  protected Printout run(Engine engine) {
    if (maxOrder < 1 || maxOrder > HIGHEST_ORDER) {
      throw usage(tr("--max-order takes 1 to {0}.", HIGHEST_ORDER));
    }
    double nominal = reading.nominalFrequency(this);
    Measurement part = PccFactory.eINSTANCE.createMeasurement();
    interval.applyTo(part, this);
    Imported imported =
        engine
            .open(files, reading.importerOptions(this), this::progress)
            .within(part.getIntervalStart(), part.getIntervalEnd());
    Spectra spectra = engine.spectra(imported, nominal, maxOrder, this::progress);
    warn(spectra.warnings());
    return new SpectrumPrintout(imported.source(), spectra, allOrders);
  }

  /** A spectrum has no date, and is no verdict. */
  @Override
  protected Printout despite(Question question, Engine engine) {
    return question.option().equals(Question.DATE_ORDER)
        ? with(question, question.answers().get(0), engine)
        : guessing(question, engine);
  }
}
