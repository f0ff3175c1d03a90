package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.PhaseCharts;
import org.harmoshare.charts.ShareCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.CostSplit;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.results.CostTables;
import org.harmoshare.report.results.PlainSummary;
import org.harmoshare.ui.DrawingCanvas;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.blocks.BlockView;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.session.CaseSession;
import org.jspecify.annotations.Nullable;

/** What the case has found so far, as a picture and in words. */
public final class FindingPanel {
  private final CaseSession session;

  private final DrawingCanvas picture;
  private final Link next;
  private final Label heading;
  private final BlockView words;
  private final Background background;
  private List<?> shown = List.of();
  private @Nullable Step nextStep;

  private record Content(Optional<Chart> chart, List<? extends Block> blocks) {}

  /** {@code guide} goes to a step of the guided study. */
  public FindingPanel(Composite parent, CaseSession session, Consumer<Step> guide) {
    this.session = session;

    Composite body = Widgets.column(parent, 0);
    picture = new DrawingCanvas(body);
    Widgets.fill(picture.control());
    next = Widgets.link(body, "", () -> Optional.ofNullable(nextStep).ifPresent(guide));
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(next);
    heading = Widgets.heading(body, "");
    ((GridData) heading.getLayoutData()).horizontalIndent = 8;
    words = new BlockView(body);
    Widgets.fill(words.control());
    background = new Background(body, status -> {});
  }

  /** The finding, with a link to the next useful step if that is wanted. */
  public void refresh(boolean withNextStep) {
    show(withNextStep ? Step.next(session) : null, tr("Finding so far"), FindingPanel::finding);
  }

  /** The phasors by which a wrong probe shows. */
  void showProbes() {
    show(
        null,
        tr("Do the probes look right?"),
        result ->
            new Content(
                result.readings().stream()
                    .flatMap(
                        reading ->
                            PhaseCharts.feeders(reading, new Palette(result.study())).stream())
                    .findFirst(),
                List.of(
                    Note.paragraph(
                        tr(
                            "A customer's current lies a little clockwise of the voltage, and the supply's points the other way. If a customer's does too, its probe is reversed.")))));
  }

  /** Each party's amount, which the finding gives only for the largest. */
  void showPayments() {
    show(null, tr("Cost split"), FindingPanel::payments);
  }

  private void show(@Nullable Step step, String title, Function<CaseResult, Content> make) {
    nextStep = step;
    next.setText(step == null ? "" : "<a>" + tr("Next step: {0}", step.task()) + "</a>");
    next.requestLayout();
    Widgets.setShown(next, step != null);
    Widgets.setText(heading, title);
    CaseResult result = session.result().orElse(null);
    List<?> state = List.of(System.identityHashCode(result), title);
    if (result != null && !state.equals(shown)) {
      shown = state;
      background.start(
          0,
          progress -> make.apply(result),
          content -> {
            content.chart().ifPresentOrElse(picture::show, () -> picture.say(""));
            Widgets.setShown(picture.control(), content.chart().isPresent());
            words.show(content.blocks());
          },
          picture::say);
    }
  }

  private static Content finding(CaseResult result) {
    List<Note> notes = PlainSummary.of(result);
    return new Content(
        ShareCharts.finding(result),
        notes.isEmpty() ? List.of(Note.paragraph(tr("There is none yet."))) : notes);
  }

  private static Content payments(CaseResult result) {
    CostSplit costs = result.costs();
    return new Content(
        ShareCharts.finding(result),
        costs == null
            ? List.of(Note.paragraph(tr("No cost has been split yet.")))
            : List.of(
                CostTables.payments(costs), Note.small(String.join(" ", costs.explanation()))));
  }
}
