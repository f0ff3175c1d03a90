package org.harmoshare.ui.internal;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;

/** The workbench's questions and messages, with buttons in the user's language. */
public final class Dialogs {
  private static String lastFolder = "";

  private Dialogs() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static Shell shell() {
    return Objects.requireNonNullElse(
        Display.getCurrent().getActiveShell(), page().getWorkbenchWindow().getShell());
  }

  /** Runs a user's command, and shows any bad input as a message. */
  public static void attempt(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      show(MessageDialog.ERROR, sentence(Texts.describe(e)), tr("OK"));
    } catch (CancellationException e) {
      page().getWorkbenchWindow().getShell().setFocus();
    }
  }

  /** Gives a message a capital letter, unless it starts with the name of a file. */
  public static String sentence(String message) {
    return message.matches("(?s)\\p{Ll}+ [^:]*")
        ? message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1)
        : message;
  }

  public static void tell(String message) {
    show(MessageDialog.INFORMATION, message, tr("OK"));
  }

  /** The index of the answer; −1 if the window was closed. */
  public static int ask(String question, String... answers) {
    return show(MessageDialog.QUESTION, question, answers);
  }

  /** Asks whether to go on, with one button for that and another to cancel. */
  public static boolean confirm(String question, String yes) {
    return ask(question, yes, tr("Cancel")) == 0;
  }

  /** Asks for text until {@code fault} finds none in it, which it shows by returning nothing. */
  public static Optional<String> text(
      String title, String label, String initial, Function<String, Optional<String>> fault) {
    InputDialog dialog =
        new InputDialog(
            shell(),
            title,
            label,
            initial,
            typed ->
                typed.isBlank()
                    ? ""
                    : fault.apply(typed.strip()).map(Dialogs::sentence).orElse(null)) {
          @Override
          protected Button createButton(Composite parent, int id, String text, boolean isDefault) {
            return super.createButton(parent, id, buttonLabel(id, text), isDefault);
          }
        };
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** The platform's own labels come only in English. */
  public static String buttonLabel(int id, String fallback) {
    return switch (id) {
      case IDialogConstants.OK_ID -> tr("OK");
      case IDialogConstants.CANCEL_ID -> tr("Cancel");
      case IDialogConstants.FINISH_ID -> tr("Import");
      default -> fallback;
    };
  }

  /** Asks for files with any of some endings; with none, for any file. */
  public static List<Path> openFiles(int style, String... extensions) {
    FileDialog dialog = new FileDialog(shell(), SWT.OPEN | style);
    dialog.setText(tr("Open"));
    dialog.setFilterPath(lastFolder);
    if (extensions.length > 0) {
      dialog.setFilterExtensions(
          new String[] {
            Arrays.stream(extensions)
                .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";")),
            "*"
          });
    }
    if (dialog.open() == null) {
      return List.of();
    }
    lastFolder = dialog.getFilterPath();
    return Arrays.stream(dialog.getFileNames()).map(Path.of(lastFolder)::resolve).toList();
  }

  /**
   * The files in a field, parted by " | ". Windows copies each path in quotation marks, and some
   * other systems in apostrophes.
   */
  public static List<Path> paths(String typed) {
    try {
      return Arrays.stream(typed.split(" \\| |(?<=\")\\s+(?=\")"))
          .map(name -> name.strip().replaceFirst("^[\"'“](.*)[\"'”]$", "$1"))
          .filter(name -> !name.isBlank())
          .map(Path::of)
          .toList();
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Texts.excerpt(e.getInput()), tr("this is not a valid file name here."));
    }
  }

  /** Asks where to write a file, whose ending is added if the user leaves it out. */
  public static Optional<Path> saveFile(String name) {
    return saveFile(lastFolder.isEmpty() ? Services.workspace().root() : Path.of(lastFolder), name);
  }

  /** A name that every system allows a file. */
  public static String fileName(String wanted) {
    return wanted.replaceAll("[\\\\/:*?\"<>|]", "-");
  }

  /** Asks where to write a file, starting in a given folder. */
  public static Optional<Path> saveFile(Path folder, String name) {
    String ending = name.substring(name.lastIndexOf('.'));
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText(tr("Save as"));
    dialog.setFilterPath(folder.toString());
    dialog.setFileName(fileName(name));
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    lastFolder = dialog.getFilterPath();
    Path file =
        Path.of(chosen.toLowerCase(Locale.ROOT).endsWith(ending) ? chosen : chosen + ending);
    boolean unasked = !file.equals(Path.of(chosen)) && Files.exists(file);
    return unasked && !confirm(tr("Replace {0}?", file), tr("Replace"))
        ? Optional.empty()
        : Optional.of(file);
  }

  /** Does slow work off the UI thread and waits for it, showing progress if it lasts. */
  public static <T> T busy(Function<Progress, T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor ->
                  result.set(work.apply(Background.progress(monitor, (task, fraction) -> {}))));
    } catch (java.lang.reflect.InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
    return Objects.requireNonNull(result.get());
  }

  private static int show(int kind, String message, String... answers) {
    return new MessageDialog(
            shell(), "HarmoShare", null, message.replace("&", "&&"), kind, 0, answers)
        .open();
  }
}
