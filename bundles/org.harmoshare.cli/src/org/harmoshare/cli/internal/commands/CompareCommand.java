package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.annotations.SerializedName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.AllocationPrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.studies.setup.Comparison;
import org.harmoshare.studies.setup.StudyTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code harmoshare compare}. */
@Command(
    name = "compare",
    header = "Set every method that a case's data allow side by side.",
    description =
        "Methods that the case does not use are tried on its data, with the parameters that its analyses state. It says what each of the others lacks, and which one it recommends. A modelled network adds its exact answer.",
    footer = {"Example:", "  harmoshare compare examples/four-industries/four-industries.pcc"})
public final class CompareCommand extends PrintingCommand {
  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file.")
  Path file = Path.of("");

  @Option(
      names = "--phase",
      paramLabel = "A|B|C",
      description = "The phase in the table. Default: A.")
  Phase phase = Phase.A;

  record Method(String id, boolean runs, @Nullable String lacks) {}

  record Compared(
      @SerializedName("...results") Record results,
      List<String> notes,
      List<Method> methods,
      @Nullable String recommended) {}

  private record Result(Comparison comparison, List<MethodDeclaration> methods, String phase)
      implements Printout {
    @Override
    public void print(Terminal out) {
      out.paragraph(
          0,
          tr(
              "Methods that run on these data: {0}.",
              methods.stream()
                  .filter(method -> !comparison.skipped().containsKey(method.name()))
                  .map(MethodDeclaration::name)
                  .toList()));
      out.print(StudyTables.comparison(comparison, phase));
      for (String note : comparison.notes(phase)) {
        out.gap();
        out.paragraph(0, note);
      }
    }

    @Override
    public List<List<@Nullable Object>> csv() {
      return new AllocationPrintout(comparison.results(), null, null).csv();
    }

    @Override
    public Record json() {
      List<Method> tried = new ArrayList<>();
      for (MethodDeclaration method : methods) {
        String lacks = comparison.skipped().get(method.name());
        tried.add(new Method(method.id(), lacks == null, lacks));
      }
      return new Compared(
          new AllocationPrintout(comparison.results(), null, null).json(),
          comparison.notes(phase),
          tried,
          comparison.recommended().map(best -> best.method().id()).orElse(null));
    }
  }

  @Override
  protected Printout run(Engine engine) {
    CaseResult result =
        CaseResult.of(engine, CaseFiles.load(file), DataFiles.folderOf(file), this::progress);
    // The bill is no part of a comparison.
    result.faults().stream()
        .filter(fault -> !(fault.subject() instanceof Remedy))
        .forEach(fault -> fail(file + ": " + fault.message()));
    Comparison comparison = Comparison.of(result, this::progress);
    comparison.results().forEach(one -> warn(one.warnings()));
    return new Result(comparison, engine.methods(), phase.getName());
  }
}
