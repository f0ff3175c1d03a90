package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.ui.Chooser;
import org.harmoshare.ui.ResultViewer;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.blocks.BlockView;
import org.jspecify.annotations.Nullable;

/** Any section of the case's report, as it now stands. */
public final class ReportViewer implements ResultViewer {
  private Runnable refresh = () -> {};

  /** The result from which the sections were made. A new selection does not change them. */
  private @Nullable CaseResult source;

  private List<Section> sections = List.of();

  @Override
  public void create(Composite parent, ViewerContext context) {
    Composite choices = Widgets.row(parent);
    BlockView view = new BlockView(parent);
    Widgets.fill(view.control());
    Chooser section = new Chooser(choices, tr("Section"), this::refresh);
    refresh =
        () -> {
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

  @Override
  public void refresh() {
    refresh.run();
  }

  private void show(Chooser section, BlockView view) {
    int chosen = section.offer(sections.stream().map(Section::title).toList());
    view.show(chosen < 0 ? List.of() : sections.get(chosen).blocks());
  }
}
