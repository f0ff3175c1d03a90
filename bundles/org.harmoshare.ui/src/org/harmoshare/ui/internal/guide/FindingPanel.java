package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.PhaseCharts;
import org.harmoshare.charts.ShareCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.CostSplit;
import org.harmoshare.report.Report;
import org.harmoshare.ui.DrawingCanvas;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.session.CaseSession;
import org.jspecify.annotations.Nullable;

/** What the case has found so far, as a picture and in words. */
public final class FindingPanel {
  private final CaseSession session;
  private final Consumer<Step> guide;
  private final DrawingCanvas picture;
  private final Form form;
  private final Background background;
  private List<?> shown = List.of();
  private String words = "";

  private record Content(Optional<Chart> chart, String words) {}

  /** {@code guide} goes to a step of the guided study. */
  public FindingPanel(Composite parent, CaseSession session, Consumer<Step> guide) {
    this.session = session;
    this.guide = guide;
    Composite body = Widgets.column(parent, 0);
    picture = new DrawingCanvas(body);
    Widgets.fill(picture.control());
    form = new Form(body);
    Widgets.fill(form.control());
    background = new Background(body, status -> {});
  }

  /** The finding, with a link to the next useful step if that is wanted. */
  public void refresh(boolean withNextStep) {
    show(withNextStep ? Step.next(session) : null, "", FindingPanel::finding);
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
                tr(
                    "A customer's current lies a little clockwise of the voltage, and the supply's points the other way. If a customer's does too, its probe is reversed.")));
  }

  /** Each party's amount, which the finding gives only for the largest. */
  void showPayments() {
    show(null, tr("Who pays"), FindingPanel::payments);
  }

  private void show(@Nullable Step next, String heading, Function<CaseResult, Content> make) {
    form.show(
        List.of(heading, Optional.ofNullable(next)),
        () -> {
          if (next != null) {
            form.link(tr("Next step: {0}", next.task()), () -> guide.accept(next));
          }
          form.heading(heading.isEmpty() ? tr("Finding so far") : heading);
          form.note(() -> words).setForeground(null);
        });

    CaseResult result = session.result().orElse(null);
    List<?> state = List.of(System.identityHashCode(result), heading);
    if (result != null && !state.equals(shown)) {
      shown = state;
      background.start(
          0,
          progress -> make.apply(result),
          content -> {
            content.chart().ifPresentOrElse(picture::show, () -> picture.say(""));
            Widgets.setShown(picture.control(), content.chart().isPresent());
            words = content.words();
            form.refresh();
          },
          picture::say);
    }
  }

  private static Content finding(CaseResult result) {
    List<String> paragraphs = Report.finding(result);
    return new Content(
        ShareCharts.finding(result),
        paragraphs.isEmpty() ? tr("There is none yet.") : String.join("\n", paragraphs));
  }

  private static Content payments(CaseResult result) {
    CostSplit costs = result.costs();
    if (costs == null) {
      return new Content(ShareCharts.finding(result), tr("No cost has been split yet."));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : costs.rows().subList(1, 1 + costs.payments().size())) {
      lines.add(
          "• "
              + row.get(0)
              + ", "
              + row.get(1).replaceFirst("^\\S+", "$0 %")
              + ": "
              + (costs.currency() + " " + row.get(2)).strip()
              + (row.get(3).isEmpty() ? "" : " (" + row.get(3) + ")"));
    }
    lines.addAll(costs.explanation());
    return new Content(ShareCharts.finding(result), String.join("\n", lines));
  }
}
