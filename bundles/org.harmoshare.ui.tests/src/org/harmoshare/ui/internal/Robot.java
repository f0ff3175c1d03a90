package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.charts.Chart;
import org.harmoshare.ui.widgets.DrawingCanvas;
import org.harmoshare.ui.widgets.Widgets;

/** Works the real widgets, finding them as a user does: by their labels. */
final class Robot {
  private final Display display = PlatformUI.getWorkbench().getDisplay();

  private static final int ALARM_MILLIS = 40;

  private final Runnable alarm = () -> {};

  /** Pumps events until the condition holds. The deadline only ends a test that has failed. */
  void await(String what, BooleanSupplier condition) {
    long deadline = System.currentTimeMillis() + 1000 * Long.getLong("test.patience", 300);
    while (true) {
      boolean busy = display.readAndDispatch();
      if (!busy && condition.getAsBoolean()) {
        return;
      }
      assertTrue(
          System.currentTimeMillis() < deadline,
          () -> "never saw: " + what + ", among " + all(Label.class).map(Label::getText).toList());
      if (!busy) {
        // Work in the background ends with an event. The alarm is for what ends without one.
        display.timerExec(ALARM_MILLIS, alarm);
        display.sleep();
      }
    }
  }

  void settle() {
    IntStream.range(0, 3)
        .forEach(
            round ->
                await(
                    "idle",
                    () ->
                        Arrays.stream(Job.getJobManager().find(null))
                            .noneMatch(job -> job.getName().equals("Working"))));
    Arrays.stream(display.getShells()).forEach(Shell::update);
  }

  /** Those that are showing, the topmost window's first. */
  <T extends Control> Stream<T> all(Class<T> type) {
    List<Shell> shells = new ArrayList<>(List.of(display.getShells()));
    shells.sort(Comparator.comparing(shell -> shell.getParent() == null));
    return shells.stream()
        .flatMap(Robot::tree)
        .filter(Control::isVisible)
        .filter(type::isInstance)
        .map(type::cast);
  }

  <T extends Control> T find(Class<T> type, String what, Predicate<T> test) {
    await(what, () -> all(type).anyMatch(test));
    return all(type).filter(test).findFirst().orElseThrow();
  }

  <T extends Control> T field(Class<T> type, String label) {
    return find(type, label, field -> label.equals(field.getData(Widgets.NAME)));
  }

  /**
   * What a person would have needed so far. A list takes two clicks, and a field one before it is
   * typed in.
   */
  int clicks;

  int typedFields;

  void type(String label, String text) {
    clicks++;
    typedFields++;
    Control field = field(Control.class, label);
    if (field instanceof Combo combo) {
      combo.setText(text);
    } else {
      ((Text) field).setText(text);
    }
    fire(field, SWT.DefaultSelection);
  }

  void choose(String label, String item) {
    clicks += 2;
    Combo combo =
        find(
            Combo.class,
            item,
            one -> label.equals(one.getData(Widgets.NAME)) && one.indexOf(item) >= 0);
    combo.select(combo.indexOf(item));
    fire(combo, SWT.Selection);
  }

  void click(String label) {
    clicks++;
    fire(
        find(
            Control.class,
            label,
            control ->
                control.isEnabled()
                    && ((control instanceof Button button && button.getText().equals(label))
                        || (control instanceof Link link
                            && link.getText().equals("<a>" + label + "</a>")))),
        SWT.Selection);
  }

  void menu(String label) {
    for (MenuItem top : Dialogs.page().getWorkbenchWindow().getShell().getMenuBar().getItems()) {
      top.getMenu().notifyListeners(SWT.Show, new Event());
      for (MenuItem item : top.getMenu().getItems()) {
        if (item.getText().split("\t")[0].equals(label)) {
          assertTrue(item.isEnabled(), label);
          fire(item, SWT.Selection);
          return;
        }
      }
    }
    throw new AssertionError("no menu item " + label);
  }

  void tab(String title) {
    CTabFolder folder =
        find(
            CTabFolder.class,
            title,
            tabs ->
                Arrays.stream(tabs.getItems())
                    .anyMatch(tab -> tab.getText().strip().equals(title)));
    Arrays.stream(folder.getItems())
        .filter(tab -> tab.getText().strip().equals(title))
        .forEach(folder::setSelection);
    fire(folder, SWT.Selection);
  }

  /** Selects the table row that starts with this text, and returns its cells. */
  List<String> row(String first) {
    Predicate<TableItem> starts = item -> item.getText().strip().equals(first);
    Table table = find(Table.class, first, one -> Arrays.stream(one.getItems()).anyMatch(starts));
    TableItem item = Arrays.stream(table.getItems()).filter(starts).findFirst().orElseThrow();
    List<String> cells =
        IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList();
    table.setSelection(item);
    Event event = new Event();
    event.item = item;
    table.notifyListeners(SWT.Selection, event);
    settle();
    return cells;
  }

  String label(String part) {
    return find(Label.class, part, label -> label.getText().contains(part)).getText();
  }

  void tick(String list, String item) {
    Table table = field(Table.class, list);
    Arrays.stream(table.getItems())
        .filter(one -> one.getText().equals(item))
        .forEach(one -> one.setChecked(!one.getChecked()));
    Event event = new Event();
    event.detail = SWT.CHECK;
    table.notifyListeners(SWT.Selection, event);
    settle();
  }

  Chart chart(String title) {
    Function<Canvas, Optional<Chart>> shown =
        canvas ->
            canvas.getData() instanceof DrawingCanvas drawn
                ? drawn
                    .drawing()
                    .filter(Chart.class::isInstance)
                    .map(Chart.class::cast)
                    .filter(chart -> chart.title().contains(title))
                : Optional.empty();
    return shown
        .apply(find(Canvas.class, title, canvas -> shown.apply(canvas).isPresent()))
        .orElseThrow();
  }

  /** A modal dialog blocks whoever opens it, so its steps run from inside its own event loop. */
  void inDialog(Runnable open, Runnable steps) {
    CompletableFuture<Void> outcome = new CompletableFuture<>();
    expected = outcome;
    display.timerExec(
        50,
        new Runnable() {
          @Override
          public void run() {
            List<Shell> dialogs =
                all(Shell.class)
                    .filter(
                        shell ->
                            (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
                    // On a busy machine, the work before a question shows its progress first.
                    .filter(shell -> !(shell.getData() instanceof ProgressMonitorDialog))
                    .toList();
            if (dialogs.isEmpty()) {
              display.timerExec(50, this);
              return;
            }
            try {
              steps.run();
              outcome.complete(null);
            } catch (RuntimeException | AssertionError e) {
              outcome.completeExceptionally(e);
              dialogs.stream().filter(dialog -> !dialog.isDisposed()).forEach(Shell::close);
            }
          }
        });
    open.run();
    await("a dialog", outcome::isDone);
    outcome.join();
    settle();
  }

  /** The steps in the latest dialog that a test has expected. */
  private CompletableFuture<Void> expected = CompletableFuture.completedFuture(null);

  /** The messages that a test expects after its dialog, by a part of their text. */
  private final Map<String, CompletableFuture<Void>> announced = new HashMap<>();

  /** Done once such a message has been shown and closed. */
  CompletableFuture<Void> acknowledge(String part) {
    return announced.computeIfAbsent(part, unused -> new CompletableFuture<>());
  }

  /** Closes any message that no test expects, which would otherwise block the test for ever. */
  void refuseMessages(Consumer<String> fault, BooleanSupplier watching) {
    display.timerExec(
        1000,
        () -> {
          for (Shell shell : display.getShells()) {
            if (watching.getAsBoolean() && shell.getData() instanceof MessageDialog) {
              String said =
                  tree(shell)
                      .filter(Label.class::isInstance)
                      .map(label -> ((Label) label).getText())
                      .collect(Collectors.joining());
              Optional<String> known =
                  announced.keySet().stream().filter(said::contains).findFirst();
              if (known.isPresent() || expected.isDone()) {
                known.ifPresentOrElse(
                    part -> announced.remove(part).complete(null), () -> fault.accept(said));
                shell.close();
              }
            }
          }
          if (watching.getAsBoolean()) {
            refuseMessages(fault, watching);
          }
        });
  }

  private void fire(Widget widget, int type) {
    widget.notifyListeners(type, new Event());
    settle();
  }

  private static Stream<Control> tree(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(Robot::tree)
            : Stream.empty());
  }
}
