package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.Language;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.report.Report;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;

/** Asks for a report's type, language and place, and writes it. */
public final class ReportAction {
  private ReportAction() {}

  public static void run(CaseEditor editor) {
    int answer =
        Dialogs.ask(
            tr("Which report? The consultancy's name and logo are on the page Limits and cost."),
            "PDF, English",
            "PDF, português",
            "XLSX",
            "CSV",
            tr("Cancel"));
    if (answer < 0 || answer > 3) {
      return;
    }
    Report.Type type = Report.Type.values()[Math.max(0, answer - 1)];
    Locale language =
        type.language(
            answer == 0 ? Locale.ENGLISH : answer == 1 ? Language.PORTUGUESE : Language.current());
    Case study = EcoreUtil.copy(editor.session().study());
    Path folder = editor.session().folder();
    Dialogs.saveFile(
            study.getName() + " - " + Language.in(language, () -> tr("Report")) + type.ending())
        .ifPresent(file -> save(study, folder, language, file));
  }

  private static void save(Case study, Path folder, Locale language, Path file) {
    // An engine keeps its messages in the language in which it first made them.
    Engine engine =
        language.getLanguage().equals(Language.current().getLanguage())
            ? Services.engine()
            : Engine.create();
    Function<Progress, List<String>> write =
        progress -> Report.write(CaseResult.of(engine, study, folder, progress), file);
    List<String> lines = new ArrayList<>(List.of(tr("Saved {0}", file)));
    lines.addAll(Dialogs.busy(progress -> Language.in(language, () -> write.apply(progress))));
    if (Dialogs.ask(String.join("\n", lines), tr("Open"), tr("Close")) == 0) {
      org.eclipse.swt.program.Program.launch(file.toString());
    }
  }
}
