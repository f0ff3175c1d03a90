package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.blocks.BlockView;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Any section of the case's report, as it now stands. */
public final class ReportViewer extends BaseViewer {

  /** The result from which the sections were made. A new selection does not change them. */
  private @Nullable CaseResult source;

  private List<Section> sections = List.of();

  @Override
  protected Runnable build(Composite parent, ViewerContext context) {
    Composite choices = Widgets.row(parent);
    BlockView view = new BlockView(parent);
    Widgets.fill(view.control());
    Chooser section = new Chooser(choices, tr("Section"), this::refresh);
    return () -> {
      CaseResult result = context.result();
      if (result.equals(source)) {
        show(section, view);
        return;
      }
      context.compute(
          progress -> Documents.of(result).sections(),
          fresh -> {
            source = result;
            sections = fresh;
            show(section, view);
          });
    };
  }

  private void show(Chooser section, BlockView view) {
    view.show(section.offer(sections, Section::title).map(Section::blocks).orElse(List.of()));
  }
}
