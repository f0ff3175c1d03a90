package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.Bars;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.cost.CostTables;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.remedy.RemedySection;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.studies.shares.CauseSentences;
import org.harmoshare.studies.shares.Forecast;
import org.harmoshare.studies.shares.Headlines;
import org.harmoshare.studies.shares.MagnitudeEvidence;
import org.harmoshare.studies.supply.Badge;
import org.harmoshare.ui.blocks.FoldedNote;
import org.harmoshare.ui.blocks.ScrolledColumn;
import org.harmoshare.ui.widgets.DrawingCanvas;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * What a case has found, at a glance: the verdict, who causes and who amplifies the distortion, the
 * remedy, and who pays.
 */
final class Dashboard {
  /** All that it shows, which is worked out off the UI thread. */
  record Content(
      Optional<Badge> badge,
      String answer,
      String causesTitle,
      Bars causes,
      String evidence,
      String trust,
      String forecast,
      String failure,
      String amplifiers,
      String remedy,
      boolean sound,
      String payersTitle,
      Bars payers,
      String notes) {
    static Content of(CaseResult result) {
      List<Share> shares = Headlines.shares(result);
      CostSplit costs = result.get(CostSplit.class).orElse(null);
      Prediction prediction = result.get(Prediction.class).orElse(null);
      return new Content(
          result.get(Compliance.class).map(Badge::of),
          Headlines.answer(result),
          shares.isEmpty() ? "" : Headlines.title(shares),
          Headlines.causes(result),
          ofLeading(
              result,
              (leading, phase) -> String.join(" ", MagnitudeEvidence.sentences(leading, phase))),
          Headlines.trust(result),
          ofLeading(result, Forecast::text),
          Headlines.failure(result).map(Note::text).orElse(""),
          ofLeading(
              result,
              (leading, phase) -> CauseSentences.of(leading, phase).map(Note::text).orElse("")),
          new RemedySection()
              .summary(result).stream().map(Note::text).collect(Collectors.joining()),
          prediction == null || prediction.isBillable(),
          costs == null ? "" : tr("Who pays {0}", costs.money(costs.cost())),
          costs == null
              ? new Bars(List.of())
              : CostTables.payers(costs, new Palette(result.study())),
          Documents.summarised().values().stream()
              .flatMap(section -> section.summary(result).stream())
              .map(note -> (note.kind() == Note.Kind.ITEM ? "• " : "") + note.text())
              .collect(Collectors.joining("\n")));
    }

    /** A text on the result and the phase of the finding; empty if a check failed. */
    private static String ofLeading(
        CaseResult result, BiFunction<Allocation, String, String> text) {
      return CaseShares.leading(result)
          .filter(leading -> leading.failedChecks().isEmpty())
          .map(leading -> text.apply(leading, CaseShares.leadingPhase(result, leading)))
          .orElse("");
    }
  }

  private final ScrolledColumn scroller;
  private final Composite body;

  Dashboard(Composite parent) {
    scroller = new ScrolledColumn(parent, SWT.NONE, 8);
    body = scroller.body();
    body.addListener(SWT.Resize, event -> scroller.fit());
  }

  Control control() {
    return scroller;
  }

  void say(String text) {
    Widgets.clear(body);
    Widgets.note(body, text);
    scroller.fit();
  }

  void show(Content content) {
    if (content.notes().isEmpty()) {
      say(tr("The finding appears here as soon as there is one."));
      return;
    }
    Widgets.clear(body);
    content.badge().ifPresent(this::badge);
    text(tr("Customer or network?"), content.answer(), null);
    bars(content.causesTitle(), content.causes());
    text(tr("What the magnitudes show"), content.evidence(), null);

    text(tr("Who causes the distortion"), content.failure(), Widgets.ALERT);
    text(tr("Who amplifies it"), content.amplifiers(), null);
    text(tr("Remedy"), content.remedy(), content.sound() ? null : Widgets.ALERT);
    bars(content.payersTitle(), content.payers());
    text(tr("How sure it is"), content.trust(), null);
    text(tr("What would make it surer"), content.forecast(), null);
    new FoldedNote(body).show(content.notes());
    scroller.fit();
  }

  private void badge(Badge badge) {
    Composite panel = Widgets.column(body, 8);
    panel.setLayoutData(new GridData(SWT.FILL, SWT.BEGINNING, true, false));
    panel.setBackground(
        switch (badge.state()) {
          case WITHIN -> new Color(0x1b, 0x6e, 0x3c);
          case OVER -> new Color(0xb7, 0x1c, 0x1c);
          case OPEN -> new Color(0x8a, 0x5a, 0x00);
        });
    Color white = new Color(255, 255, 255);
    Widgets.heading(panel, badge.verdict()).setForeground(white);
    Widgets.note(panel, badge.figure()).setForeground(white);
  }

  private void bars(String title, Bars bars) {
    if (!bars.bars().isEmpty()) {
      Widgets.heading(body, title);
      DrawingCanvas canvas = new DrawingCanvas(body);
      canvas.show(bars);
      Widgets.strip(canvas.control(), Bars.ROW * bars.bars().size());
    }
  }

  private void text(String title, String text, @Nullable Color colour) {
    if (!text.isEmpty()) {
      Widgets.heading(body, title);
      Widgets.note(body, text).setForeground(colour);
    }
  }
}
