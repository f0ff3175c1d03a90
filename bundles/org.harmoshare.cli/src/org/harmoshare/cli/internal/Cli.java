package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.cli.internal.commands.AllocateCommand;
import org.harmoshare.cli.internal.commands.AmendCommand;
import org.harmoshare.cli.internal.commands.AssessCommand;
import org.harmoshare.cli.internal.commands.CompareCommand;
import org.harmoshare.cli.internal.commands.ImportCommand;
import org.harmoshare.cli.internal.commands.InspectCommand;
import org.harmoshare.cli.internal.commands.MethodsCommand;
import org.harmoshare.cli.internal.commands.PackageCommand;
import org.harmoshare.cli.internal.commands.PlanCommand;
import org.harmoshare.cli.internal.commands.PluginsCommand;
import org.harmoshare.cli.internal.commands.RemedyCommand;
import org.harmoshare.cli.internal.commands.ReportCommand;
import org.harmoshare.cli.internal.commands.SimulateCommand;
import org.harmoshare.cli.internal.commands.SolveCommand;
import org.harmoshare.cli.internal.commands.SpectrumCommand;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The root of the command line. */
@Command(
    name = "harmoshare",
    header = "Tells who causes how much of the harmonic distortion at a point of common coupling.",
    description = "With no arguments, or with one case file, it opens the workbench.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "A first study:",
      "  harmoshare inspect before.csv       see the channels' names",
      "  harmoshare spectrum before.csv      see which harmonics matter",
      "  harmoshare methods                  choose a method that your data allow",
      "  harmoshare allocate --help          share the harmonics out",
      "",
      "Exit codes: 0 done, 1 bad input, 2 bad usage."
    })
public final class Cli implements PrintingCommand.Root {
  static final int BAD_USAGE = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          MethodsCommand.class,
          InspectCommand.class,
          SpectrumCommand.class,
          AllocateCommand.class,
          AmendCommand.class,
          CompareCommand.class,
          AssessCommand.class,
          RemedyCommand.class,
          ReportCommand.class,
          ImportCommand.class,
          SolveCommand.class,
          SimulateCommand.class,
          PlanCommand.class,
          PluginsCommand.class,
          PackageCommand.class,
          CommandLine.HelpCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final @Nullable Path cache;

  private Cli(@Nullable Path cache) {
    this.cache = cache;
  }

  @Override
  public @Nullable Path cache() {
    return cache;
  }

  /** Runs one command with no cache, and returns its exit code. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    return run(arguments, out, err, null);
  }

  static int run(String[] arguments, PrintWriter out, PrintWriter err, @Nullable Path cache) {
    SettingName.spellWith(Flags::spell);
    CommandLine line =
        commands(arguments.length == 0 ? "" : arguments[0], cache)
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setUsageHelpWidth(Terminal.PAGE_WIDTH)
            .setParameterExceptionHandler(Cli::badUsage)
            .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
    line.getCommandSpec().version("HarmoShare " + Engine.version());
    try {
      int exit = line.execute(arguments);
      if (out.checkError()) {
        err.println(
            "harmoshare: "
                + tr(
                    "standard output did not take the whole result. The disk may be full, or the program that reads it has stopped."));
        return PrintingCommand.BAD_INPUT;
      }
      return exit;
    } catch (OutOfMemoryError e) {
      err.println(
          "harmoshare: " + tr("out of memory. Give Java more, with HARMOSHARE_OPTS=-Xmx2g."));
      return PrintingCommand.BAD_INPUT;
    } catch (StackOverflowError | LinkageError | AssertionError e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * The parser. It knows only the command that is named, if one is, since reading the options of
   * all takes a fifth of a second.
   */
  public static CommandLine commands(String name, @Nullable Path cache) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    type.getSimpleName().equalsIgnoreCase(name + "Command") && !name.equals("help"))
            .toList();
    CommandLine line = new CommandLine(new Cli(cache));
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static int badUsage(CommandLine.ParameterException fault, String[] arguments) {
    CommandLine line = fault.getCommandLine();
    line.getErr().println("harmoshare: " + fault.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, line.getErr());
    line.getErr().println(tr("See: {0} --help", line.getCommandSpec().qualifiedName()));
    return BAD_USAGE;
  }

  private static int failed(Throwable fault, PrintWriter err) {
    err.println(
        "harmoshare: "
            + (fault instanceof BadInputException ? fault.getMessage() : unforeseen(fault)));
    return PrintingCommand.BAD_INPUT;
  }

  /** Words a fault of the program, with the place in our own code where it arose. */
  private static String unforeseen(Throwable fault) {
    String place =
        Stream.of(fault.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.harmoshare."))
            .findFirst()
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("Java");
    return tr(
        "an internal error stopped the command ({0}, in {1}). Please report it, with the command and its files.",
        Texts.describe(fault), place);
  }
}
