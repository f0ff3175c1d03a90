package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.core.CaseResult;
import org.harmoshare.studies.setup.PhaseCharts;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.widgets.DrawingCanvas;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** What the case has found so far or, while the channels are confirmed, its phasors. */
public final class FindingPanel {
  private final CaseSession session;
  private final Link next;
  private final Composite probes;
  private final DrawingCanvas picture;
  private final Dashboard dashboard;
  private final Background background;
  private List<?> shown = List.of();
  private @Nullable Step nextStep;

  /** {@code guide} goes to a step of the guided study. */
  public FindingPanel(Composite parent, CaseSession session, Consumer<Step> guide) {
    this.session = session;
    Composite body = Widgets.column(parent, 0);
    next = Widgets.link(body, "", () -> Optional.ofNullable(nextStep).ifPresent(guide));
    GridDataFactory.swtDefaults().indent(8, 8).applyTo(next);
    probes = Widgets.fill(Widgets.column(body, 8));
    Widgets.heading(probes, tr("Do the probes look right?"));
    picture = new DrawingCanvas(probes);
    Widgets.fill(picture.control());
    Widgets.note(
        probes,
        tr(
            "A customer's current lies a little clockwise of the voltage, and the supply's points the other way. If a customer's does too, its probe is reversed."));
    Widgets.setShown(probes, false);
    dashboard = new Dashboard(body);
    Widgets.fill(dashboard.control());
    background = new Background(body, status -> {});
  }

  /** The finding, with a link to the next useful step if that is wanted. */
  public void refresh(boolean withNextStep) {
    nextStep = withNextStep ? Step.next(session) : null;
    next.setText(nextStep == null ? "" : "<a>" + tr("Next step: {0}", nextStep.task()) + "</a>");
    next.requestLayout();
    Widgets.setShown(next, nextStep != null);
    showOnce(
        "finding",
        Dashboard.Content::of,
        content -> {
          showing(false);
          dashboard.show(content);
        });
  }

  /** The phasors by which a wrong probe shows, where the recording has any. */
  void showProbes() {
    Widgets.setShown(next, false);
    showOnce(
        "probes",
        FindingPanel::phasors,
        chart -> {
          showing(chart.isPresent());
          chart.ifPresentOrElse(picture::show, () -> dashboard.say(""));
        });
  }

  private static Optional<Chart> phasors(CaseResult result) {
    return result.opened().stream()
        .flatMap(opened -> PhaseCharts.feeders(opened, new Palette(result.study())).stream())
        .findFirst();
  }

  private void showing(boolean phasors) {
    Widgets.setShown(probes, phasors);
    Widgets.setShown(dashboard.control(), !phasors);
  }

  /**
   * Shows the results, unless they are shown in that way already. Until there are any, the panel
   * tells of the work.
   */
  private <T> void showOnce(String way, Function<CaseResult, T> work, Consumer<T> show) {
    CaseResult result = session.result().orElse(null);
    List<?> state = List.of(System.identityHashCode(result), way);
    if (result == null) {
      dashboard.say(session.computation().status());
    } else if (!state.equals(shown)) {
      background.start(0, progress -> work.apply(result), show, dashboard::say);
    }
    shown = state;
  }
}
