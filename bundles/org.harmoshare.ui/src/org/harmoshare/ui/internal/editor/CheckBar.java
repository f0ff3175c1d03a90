package org.harmoshare.ui.internal.editor;

import java.io.File;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.results.FailedCheck;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The failed checks that the user can answer, each with a button for each answer. */
final class CheckBar {
  /** More would take the room of the page. The others move up as these are answered. */
  private static final int MOST_SHOWN = 2;

  private final CaseSession session;
  private final Composite body;
  private @Nullable CaseResult shown;
  private List<FailedCheck> checks = List.of();

  CheckBar(Composite parent, CaseSession session) {
    this.session = session;
    body = Widgets.column(parent, 6);
    body.setLayoutData(new GridData(SWT.FILL, SWT.END, true, false));
    Widgets.setShown(body, false);
  }

  /**
   * Shows the checks only of results that are up to date, since a second click would undo the
   * first.
   */
  void refresh() {
    CaseResult result =
        session.result().filter(unused -> session.computation().isCurrent()).orElse(null);
    if (Objects.equals(result, shown)) {
      return;
    }
    shown = result;
    checks = result == null ? List.of() : result.openChecks();
    Widgets.clear(body);
    checks.stream().limit(MOST_SHOWN).forEach(this::show);
    Widgets.setShown(body, !checks.isEmpty());
    body.requestLayout();
  }

  /** A fault or a warning, up to where it begins to repeat one of these. */
  String withoutRepeats(String text) {
    int end =
        checks.stream()
            .limit(MOST_SHOWN)
            .mapToInt(check -> text.indexOf(check.message()))
            .filter(at -> at >= 0)
            .min()
            .orElse(text.length());
    return text.substring(0, end).strip();
  }

  private void show(FailedCheck check) {
    Widgets.note(body, check.message().replace(session.folder() + File.separator, ""))
        .setForeground(Widgets.ALERT);
    Composite buttons = new Composite(body, SWT.NONE);
    buttons.setLayout(new RowLayout());
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(buttons);
    for (FailedCheck.Cure cure : check.cures()) {
      Widgets.button(
          buttons,
          cure.label().replace("&", "&&"),
          () -> {
            if (session.computation().isCurrent()) {
              session.apply(cure.label(), () -> cure.edit().accept(session.study()));
            }
          });
    }
  }
}
