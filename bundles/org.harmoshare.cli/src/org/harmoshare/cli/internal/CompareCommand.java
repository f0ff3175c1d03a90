package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Comparison;
import org.harmoshare.core.Engine;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Phase;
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
final class CompareCommand extends PrintingCommand {
  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file.")
  Path file = Path.of("");

  @Option(
      names = "--phase",
      paramLabel = "A|B|C",
      order = 1,
      description = "The phase in the table. Default: A.")
  Phase phase = Phase.A;

  private record Result(Comparison comparison, List<MethodDeclaration> methods, String phase)
      implements Printout {
    @Override
    public void table(PrintWriter out) {
      TextGrid.paragraph(
          out,
          0,
          tr(
              "Methods that run on these data: {0}.",
              methods.stream()
                  .filter(method -> !comparison.skipped().containsKey(method.name()))
                  .map(MethodDeclaration::name)
                  .toList()));
      if (comparison.rows(phase).size() > 1) {
        out.println();
        out.println(tr("Share of the PCC voltage, %"));
        TextGrid.print(comparison.rows(phase), 2, out);
      }
      for (String note : comparison.notes(phase)) {
        out.println();
        TextGrid.paragraph(out, 0, note);
      }
    }

    @Override
    public List<List<@Nullable Object>> csv() {
      return new AllocationPrintout(comparison.results(), false, null).csv();
    }

    @Override
    public JsonObject json() {
      JsonObject json = new AllocationPrintout(comparison.results(), false, null).json();
      json.add("notes", Json.array(comparison.notes(phase), note -> note));
      json.add(
          "methods",
          Json.array(
              methods,
              method ->
                  Json.object(
                      "id",
                      method.id(),
                      "runs",
                      !comparison.skipped().containsKey(method.name()),
                      "lacks",
                      comparison.skipped().get(method.name()))));
      json.addProperty(
          "recommended", comparison.recommended().map(best -> best.method().id()).orElse(null));
      return json;
    }
  }

  @Override
  Printout run(Engine engine) {
    CaseResult result =
        CaseResult.of(engine, CaseFiles.load(file), DataFiles.folderOf(file), this::progress);
    result.faults().forEach(fault -> fail(file + ": " + fault.message()));
    Comparison comparison = Comparison.of(result, this::progress);
    comparison.results().forEach(one -> warn(one.warnings()));
    return new Result(comparison, engine.methods(), phase.getName());
  }
}
