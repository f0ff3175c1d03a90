package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.harmoshare.base.CsvText;
import org.harmoshare.base.Language;
import org.harmoshare.core.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A command whose result goes to standard output in a chosen format, and its warnings to standard
 * error.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%n")
abstract class PrintingCommand implements Callable<Integer> {
  enum Format {
    TABLE,
    JSON,
    CSV
  }

  /**
   * Progress is for a person at a terminal: what a script captures must not depend on how long the
   * run took. Java cannot tell where standard error goes, so the launcher says.
   */
  private static final boolean WATCHED = Boolean.getBoolean("harmoshare.progress");

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      order = 100,
      description = "How to print the result. Default: table.")
  Format format = Format.TABLE;

  @Option(
      names = "--language",
      paramLabel = "en|pt-BR",
      order = 99,
      description = "Of tables, messages and reports. Default: the system's.")
  String language = "";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 101,
      description = "Show this help.")
  boolean help;

  @CommandLine.Spec CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> errors = new ArrayList<>();
  private final ProgressLines progress = new ProgressLines(System::nanoTime);

  abstract Printout run(Engine engine);

  @Override
  public final Integer call() {
    return Language.in(locale(), this::print);
  }

  /** What programs read must not vary with the user's locale. */
  Locale locale() {
    return format == Format.TABLE ? wantedLocale() : Locale.ENGLISH;
  }

  final Locale wantedLocale() {
    return language.isEmpty()
        ? Locale.getDefault()
        : Locale.forLanguageTag(language.replace('_', '-'));
  }

  private int print() {
    Path cache = ((Cli) spec.root().userObject()).cache;
    Engine engine = cache == null ? Engine.create() : Engine.withCache(cache);
    warn(engine.problems());
    Printout printout = run(engine);
    PrintWriter out = spec.commandLine().getOut();
    switch (format) {
      case TABLE -> printout.table(out);
      case CSV -> printout.csv().forEach(row -> out.print(CsvText.line(row)));
      case JSON -> {
        JsonObject json = printout.json();
        json.add("warnings", Json.array(warnings, warning -> warning));
        json.add("errors", Json.array(errors, error -> error));
        Json.print(json, out);
      }
    }
    out.flush();
    warnings.forEach(warning -> err().println(tr("warning: {0}", warning)));
    errors.forEach(error -> err().println("harmoshare: " + error));
    return errors.isEmpty() ? 0 : Cli.BAD_INPUT;
  }

  final void warn(Collection<String> more) {
    warnings.addAll(more);
  }

  /** Records a part of the job that failed, while the rest goes on. */
  final void fail(String error) {
    errors.add(error);
  }

  final CommandLine.ParameterException usage(String message) {
    return new CommandLine.ParameterException(spec.commandLine(), message);
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final synchronized void progress(String task, double fraction) {
    if (WATCHED) {
      progress.of(task, fraction).ifPresent(err()::println);
    }
  }

  /** Parts {@code NAME=VALUE} at its first equals sign. */
  final Map.Entry<String, String> pair(String option, String text) {
    int at = text.indexOf('=');
    if (at < 1) {
      throw usage(tr("{0} takes NAME=VALUE, not \"{1}\".", option, text));
    }
    return Map.entry(text.substring(0, at).strip(), text.substring(at + 1).strip());
  }
}
