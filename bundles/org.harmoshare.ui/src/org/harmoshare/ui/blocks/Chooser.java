package org.harmoshare.ui.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A labelled drop-down list that keeps its choice while its items change. */
public final class Chooser {
  private final Label label;
  private final Combo combo;

  /** Adds the label and the list to a row; {@code changed} runs when the user chooses. */
  public Chooser(Composite row, String text, Runnable changed) {
    label = new Label(row, SWT.NONE);
    label.setText(text);
    combo = new Combo(row, SWT.READ_ONLY);
    combo.setData(Widgets.NAME, text);
    combo.addListener(SWT.Selection, event -> changed.run());
  }

  /** Sets the items, and returns the index chosen; −1 if there is none. */
  public int offer(List<String> items) {
    if (!List.of(combo.getItems()).equals(items)) {
      int kept = items.indexOf(combo.getText());
      combo.setItems(items.toArray(String[]::new));
      combo.select(Math.max(0, kept));
      combo.requestLayout();
    }
    label.setEnabled(items.size() > 1);
    combo.setEnabled(items.size() > 1);
    return combo.getSelectionIndex();
  }

  /** Offers some things by their names, and returns the one that is chosen. */
  public <T> Optional<T> offer(List<T> things, Function<T, String> name) {
    int chosen = offer(things.stream().map(name).toList());
    return chosen < 0 ? Optional.empty() : Optional.of(things.get(chosen));
  }

  /** Chooses an item, if it is on offer. */
  public void choose(String item) {
    combo.select(combo.indexOf(item) < 0 ? combo.getSelectionIndex() : combo.indexOf(item));
  }

  /** The chosen item; empty if there is none. */
  public String chosen() {
    return combo.getText();
  }
}
