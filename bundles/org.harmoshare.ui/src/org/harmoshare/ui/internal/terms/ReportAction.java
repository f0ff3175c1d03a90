package org.harmoshare.ui.internal.terms;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.program.Program;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.report.Report;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.session.CaseSession;

/** Asks for a report's type, language and place, and writes it. */
public final class ReportAction {
  /** A report's type, the language that it is written in, and whether a PDF carries the case. */
  public record Kind(Report.Type type, Locale language, boolean attachCase) {

    /** Runs a case, with the user's letterhead if it has none of its own. */
    public CaseResult run(Case study, Path folder, Progress progress) {
      // An engine keeps its messages in the language in which it first made them.
      Engine engine =
          language.getLanguage().equals(Language.current().getLanguage())
              ? Services.engine()
              : Engine.create();
      study.setLetterhead(Letterheads.of(study, folder));
      return Language.in(language, () -> CaseResult.of(engine, study, folder, progress));
    }

    /** Returns what the file lacks, and then the warnings about it. */
    public List<String> write(CaseResult result, Path file) {
      Report.Written written = Language.in(language, () -> Report.write(result, file, attachCase));
      return Stream.concat(written.faults().stream(), written.warnings().stream()).toList();
    }

    public String fileName(Case study) {
      return Dialogs.fileName(
          study.getName() + " - " + Language.in(language, () -> tr("Report")) + type.ending());
    }
  }

  private ReportAction() {}

  public static void run(CaseSession session) {
    run(session, false);
  }

  public static void run(CaseSession session, boolean attachCase) {
    session.requireAccepted();
    Kind kind = askKind(attachCase).orElse(null);
    if (kind == null) {
      return;
    }
    Optional<Path> file = Dialogs.saveFile(session.folder(), kind.fileName(session.study()));
    if (file.isPresent()) {
      List<String> lines = new ArrayList<>(List.of(tr("Saved {0}", file.get())));
      lines.addAll(save(session, kind, file.get()));
      if (Dialogs.ask(String.join("\n", lines), tr("Open"), tr("Close")) == 0) {
        Program.launch(file.get().toString());
      }
    }
  }

  public static Optional<Kind> askKind(boolean attachCase) {
    Map<String, Kind> kinds = new LinkedHashMap<>();
    for (Report.Type type : List.of(Report.Type.PDF, Report.Type.DOCX)) {
      kinds.put(type + ", English", new Kind(type, Locale.ENGLISH, attachCase));
      kinds.put(type + ", português", new Kind(type, Language.PORTUGUESE, attachCase));
    }
    for (Report.Type type : List.of(Report.Type.XLSX, Report.Type.CSV)) {
      kinds.put(type.name(), new Kind(type, type.language(Language.current()), attachCase));
    }
    int answer =
        Dialogs.ask(
            tr("Which report? The consultancy's name and logo are on the page Limits and cost."),
            Stream.concat(kinds.keySet().stream(), Stream.of(tr("Cancel"))).toArray(String[]::new));
    return answer < 0 ? Optional.empty() : kinds.values().stream().skip(answer).findFirst();
  }

  /** Returns warnings about the file. */
  public static List<String> save(CaseSession session, Kind kind, Path file) {
    session.requireAccepted();
    Case study = EcoreUtil.copy(session.study());
    List<String> warnings =
        Dialogs.busy(
            progress -> {
              Report.output(file, Services.engine().inputs(study, session.folder()));
              return kind.write(kind.run(study, session.folder(), progress), file);
            });
    Services.workspace().announce();
    return warnings;
  }

  /** Writes some table of the case's results as CSV. */
  public static void export(
      CaseSession session,
      String what,
      UserFile.Kind kind,
      BiConsumer<List<Allocation>, UserFile> writer) {
    session.requireAccepted();
    Case study = EcoreUtil.copy(session.study());
    Path folder = session.folder();
    Path file = Dialogs.saveFile(folder, study.getName() + " - " + what + ".csv").orElse(null);
    if (file == null) {
      return;
    }
    Dialogs.busy(
        progress -> {
          UserFile output = UserFile.of(file, kind, Services.engine().inputs(study, folder));
          CaseResult result = CaseResult.of(Services.engine(), study, folder, progress);
          writer.accept(CaseShares.results(result), output);
          return file;
        });
    Services.workspace().announce();
  }
}
