package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.annotations.SerializedName;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.base.translation.Language;
import org.harmoshare.cli.internal.printouts.FolderPrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.recording.Question;
import org.harmoshare.report.results.Json;
import org.harmoshare.studies.setup.CaseBatch;
import org.jspecify.annotations.Nullable;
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
public abstract class PrintingCommand implements Callable<Integer> {
  /** The exit code for bad input. */
  public static final int BAD_INPUT = 1;

  /** The command under which all the others stand. */
  public interface Root {
    /** Where the analyses of long recordings are kept; null for nowhere. */
    @Nullable Path cache();
  }

  record Output(
      @SerializedName("...result") Record result, List<String> warnings, List<String> errors) {}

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

  // Help lists a command's options as they are declared, and these three after them.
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

  /** The importers' options that are being tried in the user's place. */
  final Map<String, String> guesses = new HashMap<>();

  protected abstract Printout run(Engine engine);

  /**
   * The result in spite of an open question about a file. It is thrown unless its answer cannot
   * matter.
   */
  protected Printout despite(Question question, Engine engine) {
    throw question;
  }

  /** The result with the first answer, of which the user is warned. */
  protected final Printout guessing(Question question, Engine engine) {
    String first = question.answers().get(0);
    warn(List.of(Texts.describe(question) + " " + tr("What is shown here takes the first.")));
    return with(question, first, engine);
  }

  /** The result with one answer. */
  protected final Printout with(Question question, String answer, Engine engine) {
    if (guesses.putIfAbsent(question.option(), answer) != null) {
      throw question;
    }
    try {
      return answered(engine);
    } finally {
      guesses.remove(question.option());
    }
  }

  private Printout answered(Engine engine) {
    try {
      return run(engine);
    } catch (Question question) {
      return despite(question, engine);
    }
  }

  @Override
  public final Integer call() {
    return Language.in(locale(), this::print);
  }

  /** What programs read must not vary with the user's locale. */
  protected Locale locale() {
    return format == Format.TABLE ? wantedLocale() : Locale.ENGLISH;
  }

  public final Locale wantedLocale() {
    return language.isEmpty()
        ? Locale.getDefault()
        : Locale.forLanguageTag(language.replace('_', '-'));
  }

  private int print() {
    Path cache = ((Root) spec.root().userObject()).cache();
    Engine engine = cache == null ? Engine.create() : Engine.withCache(cache);
    warn(engine.problems());
    Printout printout = answered(engine);
    warnings.removeIf(warning -> errors.stream().anyMatch(error -> error.contains(warning)));
    PrintWriter out = spec.commandLine().getOut();
    switch (format) {
      case TABLE -> printout.print(new Terminal(out));
      case CSV -> printout.csv().forEach(row -> out.print(CsvText.line(row)));
      case JSON -> {
        Json.write(new Output(printout.json(), List.copyOf(warnings), errors), out);
        out.println();
      }
    }
    out.flush();
    warnings.forEach(warning -> err().println(tr("warning: {0}", warning)));
    errors.forEach(error -> err().println("harmoshare: " + error));
    return errors.isEmpty() ? 0 : BAD_INPUT;
  }

  public final void warn(Collection<String> more) {
    warnings.addAll(more);
  }

  /** Records a part of the job that failed, while the rest goes on. */
  public final void fail(String error) {
    errors.add(error);
  }

  public final CommandLine.ParameterException usage(String message) {
    return new CommandLine.ParameterException(spec.commandLine(), message);
  }

  public final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  public final synchronized void progress(String task, double fraction) {
    if (WATCHED) {
      progress.of(task, fraction).ifPresent(err()::println);
    }
  }

  /** Whether the result is printed for a person. */
  protected final boolean isTable() {
    return format == Format.TABLE;
  }

  /** The method with that id, which must be installed. */
  public final MethodDeclaration method(Engine engine, String id) {
    return engine
        .method(id)
        .orElseThrow(
            () ->
                usage(
                    tr(
                        "there is no method \"{0}\". The methods are: {1}.",
                        id, engine.methods().stream().map(MethodDeclaration::id).toList())));
  }

  /** Does a job on every case under a folder, and sums them up. One bad case stops no other. */
  protected final FolderPrintout eachCase(Path folder, Function<Path, CaseResult> job) {
    FolderPrintout summary = new FolderPrintout();
    CaseBatch.run(
        folder,
        job,
        (name, result) -> {
          result.faults().forEach(fault -> fail(folder.resolve(name) + ": " + fault.message()));
          warn(result.warnings());
          summary.add(name.toString(), result);
        },
        (name, cause) -> {
          String file = folder.resolve(name).toString();
          fail(cause.contains(file) ? cause : file + ": " + cause);
          summary.addFailed(name.toString(), cause);
        });
    return summary;
  }

  /** Parts {@code NAME=VALUE} at its first equals sign. */
  public final Map.Entry<String, String> pair(String option, String text) {
    int at = text.indexOf('=');
    if (at < 1) {
      throw usage(tr("{0} takes NAME=VALUE, not \"{1}\".", option, text));
    }
    return Map.entry(text.substring(0, at).strip(), text.substring(at + 1).strip());
  }
}
