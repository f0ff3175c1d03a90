package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.ui.ResultViewer;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.Widgets;

/** A viewer of one table, under a heading and above a note. */
public abstract class TableViewer implements ResultViewer {
  /** The rows start with their headings, and may be empty. */
  public record Content(String heading, List<List<String>> rows, int labels, String note) {
    public static Content none(String why) {
      return new Content("", List.of(), 0, why);
    }
  }

  private Runnable refresh = () -> {};

  /** Runs off the UI thread. */
  protected abstract Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress);

  @Override
  public final void create(Composite parent, ViewerContext context) {
    Label heading = Widgets.heading(parent, "");
    Table table = Widgets.fill(Widgets.table(parent, SWT.SINGLE));
    Label note = Widgets.note(parent, "");
    AtomicReference<List<List<String>>> shown = new AtomicReference<>(List.of());
    Link copy =
        Widgets.link(
            parent, tr("Copy table"), () -> Widgets.copy(Objects.requireNonNull(shown.get())));
    copy.setLayoutData(new GridData(SWT.END, SWT.CENTER, true, false));
    refresh =
        () -> {
          CaseResult result = context.result();
          Optional<Allocation> chosen = context.allocation();
          String phase = context.phase();
          context.compute(
              progress -> content(result, chosen, phase, progress),
              content -> {
                shown.set(content.rows());
                Widgets.setText(heading, content.heading());
                Widgets.setText(note, content.note());
                Stream.of(table, copy)
                    .forEach(control -> Widgets.setShown(control, !content.rows().isEmpty()));
                if (!content.rows().isEmpty()) {
                  Widgets.setRows(table, content.rows(), content.labels());
                }
              });
        };
  }

  @Override
  public final void refresh() {
    refresh.run();
  }
}
