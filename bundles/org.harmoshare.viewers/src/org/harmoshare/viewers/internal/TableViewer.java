package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.report.document.Table;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A viewer of one table, under a heading and above a note. */
public abstract class TableViewer extends BaseViewer {
  /** The table is null where there is only the note. */
  public record Content(String heading, @Nullable Table table, String note) {
    public static Content none(String why) {
      return new Content("", null, why);
    }
  }

  /** Runs off the UI thread. */
  protected abstract Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress);

  @Override
  protected final Runnable build(Composite parent, ViewerContext context) {
    Label heading = Widgets.heading(parent, "");
    TableView view = new TableView(parent, SWT.SINGLE);
    Widgets.fill(view.control());
    Label note = Widgets.note(parent, "");
    Link copy = Widgets.link(parent, tr("Copy table"), view::copy);
    copy.setLayoutData(new GridData(SWT.END, SWT.CENTER, true, false));
    return () -> {
      CaseResult result = context.result();
      Optional<Allocation> chosen = context.allocation();
      String phase = context.phase();
      context.compute(
          progress -> content(result, chosen, phase, progress),
          content -> {
            Optional<Table> table =
                Optional.ofNullable(content.table()).filter(one -> !one.rows().isEmpty());
            Widgets.setText(heading, content.heading());
            Widgets.setText(note, content.note());
            Stream.of(view.control(), copy)
                .forEach(control -> Widgets.setShown(control, table.isPresent()));
            table.ifPresent(view::show);
          });
    };
  }
}
