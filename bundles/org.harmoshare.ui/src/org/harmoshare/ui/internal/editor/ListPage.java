package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.Parts;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A list of parts on the left, and the form of the chosen one on the right. */
abstract class ListPage<T extends Named> extends Page {
  final Form form;
  private final Table list;
  private final Button remove;
  private @Nullable T chosen;

  ListPage(Composite parent, CaseSession session, String addLabel) {
    super(Widgets.grid(parent, 0, 2), session);
    Composite left = Widgets.column(body, 8);
    left.setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, true));
    list = Widgets.fill(new Table(left, SWT.BORDER | SWT.FULL_SELECTION));
    ((GridData) list.getLayoutData()).widthHint = 190;
    list.addListener(
        SWT.Selection, event -> session.selection().select((EObject) event.item.getData()));
    Composite buttons = Widgets.row(left);
    Widgets.button(buttons, addLabel, this::add);
    remove =
        Widgets.button(
            buttons,
            tr("Remove"),
            () -> Optional.ofNullable(chosen).ifPresent(part -> Parts.remove(part, session)));
    form = new Form(body);
    Widgets.fill(form.control());
  }

  abstract List<T> parts();

  abstract void add();

  abstract void show(T part);

  abstract String emptyText();

  @Override
  public final boolean edits(EObject part) {
    return parts().stream().anyMatch(part::equals);
  }

  @Override
  public final void refresh() {
    List<T> parts = parts();
    EObject wanted = session.selection().part().filter(this::edits).orElse(chosen);
    chosen =
        parts.stream()
            .filter(part -> part.equals(wanted))
            .findFirst()
            .or(() -> parts.stream().findFirst())
            .orElse(null);
    list.setItemCount(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      list.getItem(i).setText(parts.get(i).getName());
      list.getItem(i).setData(parts.get(i));
    }
    remove.setEnabled(chosen != null);
    if (chosen == null) {
      form.show("", () -> form.note(this::emptyText));
    } else {
      list.setSelection(parts.indexOf(chosen));
      show(chosen);
    }
  }

  /** A paragraph with the faults of a part. */
  final void faults(EObject part) {
    form.alert(() -> session.computation().faults(part));
  }
}
