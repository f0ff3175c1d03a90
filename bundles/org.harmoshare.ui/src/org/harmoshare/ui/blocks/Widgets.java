package org.harmoshare.ui.blocks;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.harmoshare.ui.internal.Dialogs;

/**
 * Short ways to lay out the workbench's widgets alike. Texts are shown as they are, never as
 * markup.
 */
public final class Widgets {
  /** The key of the data under which a field keeps its label. */
  public static final String NAME = "org.harmoshare.name";

  /**
   * Whether the desktop's theme is a dark one. Panels follow it, and charts stay on white as on
   * paper.
   */
  private static final boolean DARK = isDark();

  /** The colour of secondary text. */
  public static final Color MUTED =
      DARK ? new Color(0xb4, 0xba, 0xc0) : new Color(0x5f, 0x66, 0x6d);

  /** The colour of faults. */
  public static final Color ALERT =
      DARK ? new Color(0xff, 0x8a, 0x80) : new Color(0xb7, 0x1c, 0x1c);

  private Widgets() {}

  /** A plain panel whose children stack downwards. */
  public static Composite column(Composite parent, int margin) {
    return grid(parent, margin, 1);
  }

  /** A plain panel whose children fill so many columns, row by row. */
  public static Composite grid(Composite parent, int margin, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    grid.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    grid.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(margin, margin)
        .spacing(8, 6)
        .applyTo(grid);
    return grid;
  }

  /** Removes all that a panel holds. */
  public static void clear(Composite panel) {
    List.of(panel.getChildren()).forEach(Control::dispose);
  }

  /** A panel whose children run across. */
  public static Composite row(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .center(true)
        .spacing(8)
        .wrap(false)
        .extendedMargins(0, 8, 0, 0)
        .applyTo(row);
    return row;
  }

  /** Makes a child of a column take all the room that is left. */
  public static <T extends Control> T fill(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(control);
    return control;
  }

  /** Makes a child of a column as wide as the column, and so many pixels high. */
  public static <T extends Control> T strip(T control, int height) {
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(control);
    return control;
  }

  /** The dialogs' font, in bold. */
  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  /** A line or a paragraph, as wide as its column. */
  public static Label note(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setForeground(MUTED);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(label);
    setText(label, text);
    return label;
  }

  /** A bold line. */
  public static Label heading(Composite parent, String text) {
    Label label = note(parent, text);
    label.setForeground(DARK ? new Color(0x9f, 0xc9, 0xee) : new Color(0x1c, 0x3d, 0x5a));
    label.setFont(JFaceResources.getBannerFont());
    return label;
  }

  /** Sets a label's text, in which an ampersand is then no mnemonic. */
  public static void setText(Label label, String text) {
    String literal = text.replace("&", "&&");
    if (!label.getText().equals(literal)) {
      label.setText(literal);
      label.requestLayout();
    }
  }

  /** Shows or hides a child of a column, with its room. */
  public static void setShown(Control control, boolean shown) {
    if (((GridData) control.getLayoutData()).exclude == shown) {
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** A push button. */
  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> Dialogs.attempt(action));
    return button;
  }

  /** A command that looks like a link. */
  public static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    link.addListener(SWT.Selection, event -> Dialogs.attempt(action));
    return link;
  }

  /** Puts text on the clipboard. */
  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private static boolean isDark() {
    Display display = Display.getCurrent();
    return display != null
        && display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB().getHSB()[2] < 0.5;
  }
}
