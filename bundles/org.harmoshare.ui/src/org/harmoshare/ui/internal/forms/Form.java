package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.widgets.Widgets;

/**
 * Labelled fields that read a model and write back to it. A field commits on Enter and when it
 * loses the focus.
 */
public final class Form {
  private final Composite frame;

  /** Says why entries were refused, for as long as their fields show them. */
  private final Label banner;

  private final Map<Control, String> refused = new LinkedHashMap<>();
  private final ScrolledComposite scroller;
  private final Composite body;
  private final List<Runnable> refreshers = new ArrayList<>();
  private Composite target;
  private Object shape = new Object();

  public Form(Composite parent) {
    frame = Widgets.column(parent, 0);
    frame.setData(this);

    scroller = Widgets.fill(new ScrolledComposite(frame, SWT.V_SCROLL));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    // Below the fields, so that they do not move under the mouse when it appears.
    banner = Widgets.note(frame, "");
    banner.setForeground(Widgets.ALERT);
    ((GridData) banner.getLayoutData()).horizontalIndent = 10;
    Widgets.setShown(banner, false);
    body = Widgets.column(scroller, 10);
    ((GridLayout) body.getLayout()).numColumns = 2;
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> fit());
    target = body;
  }

  /** Commits what is being typed, as before saving. */
  public static void commitTyping() {
    Control field = Display.getCurrent().getFocusControl();
    if (field != null && field.getData(Widgets.NAME) != null) {
      field.notifyListeners(SWT.DefaultSelection, new Event());
    }
  }

  /**
   * For what must not go on with another figure than the user typed.
   *
   * @throws BadInputException if a form in that widget shows an entry that was refused
   */
  public static void requireAccepted(Control within) {
    List<String> faults = refusals(within).toList();
    if (!faults.isEmpty()) {
      throw new BadInputException(
          tr("An entry was refused, and is not in the case. Correct it, or press Esc in its field.")
              + " "
              + faults.get(0));
    }
  }

  /** Whether a form in that widget shows an entry that was refused. */
  public static boolean hasRefused(Control within) {
    return refusals(within).findAny().isPresent();
  }

  private static Stream<String> refusals(Control within) {
    if (within.getData() instanceof Form form) {
      return form.refused.values().stream();
    }
    return within instanceof Composite parent
        ? Arrays.stream(parent.getChildren()).flatMap(Form::refusals)
        : Stream.empty();
  }

  public Control control() {
    return frame;
  }

  /**
   * Builds the fields anew if {@code newShape} differs from the last one, then shows the model's
   * values.
   */
  public void show(Object newShape, Runnable build) {
    if (!shape.equals(newShape)) {
      shape = newShape;
      Control focused = body.getDisplay().getFocusControl();
      Object name =
          fields(body).anyMatch(field -> field.equals(focused))
              ? focused.getData(Widgets.NAME)
              : null;
      refreshers.clear();
      Widgets.clear(body);
      build.run();
      refused.clear();
      showRefusals();
      // The focus would otherwise go to the first field, where typing does harm.
      if (name != null) {
        fields(body)
            .filter(field -> name.equals(field.getData(Widgets.NAME)))
            .findFirst()
            .orElse(scroller)
            .forceFocus();
      }
    }
    refresh();
  }

  /** Shows the model's values in the fields that there are. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
    body.layout(true, true);
    fit();
  }

  /** Fields added meanwhile go into a grid under these headings, with no labels of their own. */
  public void grid(List<String> headings, Runnable build) {
    target = Widgets.column(body, 0);
    ((GridLayout) target.getLayout()).numColumns = headings.size();
    ((GridLayout) target.getLayout()).verticalSpacing = 2;
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(target);
    if (headings.stream().anyMatch(heading -> !heading.isEmpty())) {
      headings.forEach(heading -> cell(heading).setForeground(Widgets.MUTED));
    }
    build.run();
    target = body;
  }

  public Label cell(String text) {
    Label label = new Label(target, SWT.NONE);
    Widgets.setText(label, text);
    return label;
  }

  /** A cell that follows the model. */
  public void cell(Supplier<String> text) {
    Label label = cell("");
    refreshers.add(() -> Widgets.setText(label, text.get()));
  }

  public void heading(String text) {
    ((GridData) Widgets.heading(body, text).getLayoutData()).verticalIndent =
        body.getChildren().length > 1 ? 10 : 0;
  }

  /** A paragraph that follows the model, and takes no room while it is empty. */
  public Label note(Supplier<String> text) {
    Label label = Widgets.note(body, "");
    refreshers.add(
        () -> {
          Widgets.setText(label, text.get());
          Widgets.setShown(label, !label.getText().isEmpty());
        });
    return label;
  }

  /** A paragraph that stays as it is. */
  public void note(String text) {
    note(() -> text);
  }

  /** A paragraph that follows the model, in the colour of faults. */
  public void alert(Supplier<String> text) {
    note(text).setForeground(Widgets.ALERT);
  }

  /** A line of help under the latest field. */
  public void hint(String text) {
    if (!text.isEmpty()) {
      cell("");
      ((GridData) Widgets.note(body, text).getLayoutData()).horizontalSpan = 1;
    }
  }

  public Link link(String text, Runnable action) {
    return unlabelled(Widgets.link(target, text, action));
  }

  public Button button(String text, Runnable action) {
    return unlabelled(Widgets.button(target, text, action));
  }

  /**
   * A number with its unit. It is empty for 0, and a bare number is in the unit that the field
   * shows.
   */
  public Text quantity(String label, Customary unit, DoubleSupplier get, DoubleConsumer set) {
    Text text =
        text(
            label,
            () -> unit.format(get.getAsDouble()),
            typed -> set.accept(unit.parse(typed, get.getAsDouble())));
    text.setMessage(unit.symbol());
    return text;
  }

  /** One line of text. */
  public Text text(String label, Supplier<String> get, Consumer<String> set) {
    return text(label, SWT.NONE, get, set);
  }

  /** {@code set} may refuse the text by throwing, and the field then shows why. */
  public Text text(String label, int style, Supplier<String> get, Consumer<String> set) {
    caption(label);
    Text text = field(label, new Text(target, SWT.BORDER | style));
    ((GridData) text.getLayoutData()).heightHint =
        (style & SWT.MULTI) == 0 ? SWT.DEFAULT : 3 * text.getLineHeight();
    typed(text, text::getText, text::setText, get, set);
    if ((style & SWT.MULTI) == 0) {
      text.addListener(SWT.FocusIn, event -> text.selectAll());
    }
    return text;
  }

  /** A value that is typed, or picked from some suggestions. */
  public Combo suggested(
      String label, Supplier<List<String>> items, Supplier<String> get, Consumer<String> set) {
    caption(label);
    Combo combo = field(label, new Combo(target, SWT.DROP_DOWN));
    refreshers.add(
        () -> {
          String typing = combo.getText();
          if (offer(combo, items.get())) {
            combo.setText(typing);
          }
        });
    typed(combo, combo::getText, combo::setText, get, set);
    return combo;
  }

  /** A choice by index; −1 for none. */
  public Combo choice(
      String label, Supplier<List<String>> items, IntSupplier get, IntConsumer set) {
    caption(label);
    Combo combo = field(label, new Combo(target, SWT.READ_ONLY));
    refreshers.add(
        () -> {
          offer(combo, items.get());
          if (get.getAsInt() < 0) {
            combo.deselectAll();
          } else {
            combo.select(get.getAsInt());
          }
        });
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getSelectionIndex() >= 0 && combo.getSelectionIndex() != get.getAsInt()) {
            set.accept(combo.getSelectionIndex());
          }
        });
    // Scrolling the form past a list must not change the case.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return combo;
  }

  public Button check(String label, BooleanSupplier get, Consumer<Boolean> set) {
    caption(label);
    Button box = new Button(target, SWT.CHECK);
    box.setData(Widgets.NAME, label);
    refreshers.add(() -> box.setSelection(get.getAsBoolean()));
    box.addListener(SWT.Selection, event -> set.accept(box.getSelection()));
    return box;
  }

  /** Keeps a field usable only while a condition holds. */
  public void enable(Control field, BooleanSupplier when) {
    refreshers.add(() -> field.setEnabled(when.getAsBoolean()));
  }

  private void typed(
      Control field,
      Supplier<String> read,
      Consumer<String> write,
      Supplier<String> get,
      Consumer<String> set) {
    ControlDecoration marker = new ControlDecoration(field, SWT.LEFT | SWT.TOP, body);
    marker.setImage(Services.image(body, "error"));
    marker.hide();
    // What the model last held, so that a refresh for another reason does not wipe what is being
    // typed.
    AtomicReference<String> shown = new AtomicReference<>("");
    refreshers.add(
        () -> {
          if (!get.get().equals(shown.getAndSet(get.get()))) {
            write.accept(get.get());
            judge(field, marker, "");
          }
        });
    Listener commit =
        event -> {
          try {
            if (!read.get().equals(shown.get())) {
              set.accept(read.get().strip());
              shown.set(get.get());
              write.accept(get.get());
            }
            judge(field, marker, "");
          } catch (BadInputException e) {
            judge(field, marker, Texts.describe(e));
          }
        };
    IntStream.of(SWT.FocusOut, SWT.DefaultSelection, SWT.Selection)
        .forEach(type -> field.addListener(type, commit));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN) {
            // Enter commits the field, and does not press a dialog's default button.
            event.doit = false;
          } else if (event.detail == SWT.TRAVERSE_ESCAPE && refused.containsKey(field)) {
            event.doit = false;
            write.accept(get.get());
            judge(field, marker, "");
          }
        });
  }

  /** The fault is empty for an entry that was accepted. */
  private void judge(Control field, ControlDecoration marker, String fault) {
    if (fault.isEmpty()) {
      refused.remove(field);
      marker.hide();
    } else {
      refused.put(field, field.getData(Widgets.NAME) + ": " + fault);
      marker.show();
    }
    showRefusals();
  }

  private void showRefusals() {
    Widgets.setText(banner, String.join("\n", refused.values()));
    Widgets.setShown(banner, !refused.isEmpty());
  }

  private static Stream<Control> fields(Control control) {
    return control.getData(Widgets.NAME) != null
        ? Stream.of(control)
        : control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(Form::fields)
            : Stream.empty();
  }

  private void caption(String label) {
    if (target.equals(body)) {
      cell(label);
    }
  }

  private <T extends Control> T unlabelled(T control) {
    GridDataFactory.swtDefaults().span(target.equals(body) ? 2 : 1, 1).applyTo(control);
    return control;
  }

  private <T extends Control> T field(String label, T field) {
    field.setData(Widgets.NAME, label);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(70, SWT.DEFAULT)
        .applyTo(field);
    return field;
  }

  private static boolean offer(Combo combo, List<String> items) {
    boolean changed = !List.of(combo.getItems()).equals(items);
    if (changed) {
      combo.setItems(items.toArray(String[]::new));
    }
    return changed;
  }

  /** Fields stop growing at a width that can be read. */
  private void fit() {
    int width = scroller.getClientArea().width;
    ((GridLayout) body.getLayout()).marginRight = Math.max(0, width - 860);
    scroller.setMinHeight(body.computeSize(Math.max(200, width), SWT.DEFAULT).y);
    body.layout();
  }
}
