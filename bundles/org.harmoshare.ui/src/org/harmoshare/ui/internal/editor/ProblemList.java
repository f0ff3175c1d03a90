package org.harmoshare.ui.internal.editor;

import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.network.Problem;
import org.harmoshare.ui.blocks.ScrolledColumn;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.widgets.Widgets;

/** A case's faults and warnings, each in full. A click on a fault leads to its part. */
final class ProblemList {
  /** In pixels, beyond which it scrolls. */
  private static final int TALLEST = 62;

  private final CaseSession session;
  private final Consumer<EObject> reveal;
  private final ScrolledColumn scroller;
  private final Composite body;
  private final CheckBar checks;
  private final Image fault;
  private final Image warning;
  private List<?> shown = List.of();

  ProblemList(Composite parent, CaseSession session, Consumer<EObject> reveal) {
    this.session = session;
    this.reveal = reveal;
    checks = new CheckBar(parent, session);
    fault = Services.image(parent, "error");
    warning = Services.image(parent, "warning");
    scroller = new ScrolledColumn(parent, SWT.BORDER, 4);
    scroller.setLayoutData(new GridData(SWT.FILL, SWT.END, true, false));
    body = scroller.body();
    ((GridLayout) body.getLayout()).numColumns = 2;
    ((GridLayout) body.getLayout()).verticalSpacing = 2;

    scroller.addListener(SWT.Resize, event -> fit());
  }

  /**
   * While the guide is {@code asking} for a method's parameters, that one is missing is no fault
   * yet.
   */
  void refresh(boolean asking) {
    List<Problem> problems =
        session.computation().problems().stream()
            .filter(problem -> !asking || !isUnanswered(problem))
            .toList();
    checks.refresh();
    List<String> warnings =
        session.result().stream()
            .flatMap(result -> result.warnings().stream())
            .map(checks::withoutRepeats)
            .filter(text -> !text.isEmpty())
            .toList();
    List<?> content = List.of(problems, warnings, session.computation().isCurrent());
    if (!content.equals(shown)) {
      shown = content;
      Widgets.clear(body);
      for (Problem problem : problems) {
        Label line = line(fault, Dialogs.sentence(checks.withoutRepeats(problem.message())));
        line.setCursor(line.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        line.addListener(SWT.MouseUp, event -> reveal.accept(problem.subject()));
      }
      warnings.forEach(text -> line(warning, text));
      Widgets.setShown(scroller, body.getChildren().length > 0);
      fit();
    }
  }

  private static boolean isUnanswered(Problem problem) {
    return problem.subject() instanceof Analysis analysis
        && Services.engine().method(analysis.getMethod()).stream()
            .flatMap(method -> method.parameters().stream())
            .anyMatch(
                parameter -> parameter.required() && !Settings.states(analysis, parameter.name()));
  }

  private Label line(Image image, String text) {
    Label icon = new Label(body, SWT.NONE);
    icon.setImage(image);
    icon.setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
    Label line = Widgets.note(body, text.replace(session.folder() + File.separator, ""));
    line.setForeground(null);
    ((GridData) line.getLayoutData()).horizontalSpan = 1;
    return line;
  }

  /** The list takes the height of its lines, up to a limit. */
  private void fit() {
    scroller.fit();
    int height = Math.min(TALLEST, scroller.getMinHeight());
    GridData data = (GridData) scroller.getLayoutData();
    if (data.heightHint != height) {
      data.heightHint = height;
      scroller.requestLayout();
    }
  }
}
