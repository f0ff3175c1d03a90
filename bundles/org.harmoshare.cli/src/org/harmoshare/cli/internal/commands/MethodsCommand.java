package org.harmoshare.cli.internal.commands;

import java.util.List;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.MethodsPrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.core.Engine;
import org.harmoshare.core.extensions.MethodDeclaration;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code harmoshare methods}. */
@Command(
    name = "methods",
    header = "List the methods, importers and limit sets, built in or installed.")
public final class MethodsCommand extends PrintingCommand {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "METHOD",
      description = "Show one method in full, with its assumptions and literature.")
  String only = "";

  @Override
  protected Printout run(Engine engine) {
    List<MethodDeclaration> methods =
        only.isEmpty() ? engine.methods() : List.of(method(engine, only));
    return new MethodsPrintout(
        methods,
        only.isEmpty() ? engine.importers() : List.of(),
        only.isEmpty() ? engine.limitSets() : List.of(),
        !only.isEmpty());
  }
}
