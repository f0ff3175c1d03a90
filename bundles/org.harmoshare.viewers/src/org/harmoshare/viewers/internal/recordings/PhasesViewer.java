package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Reading;
import org.harmoshare.studies.setup.FeederPhases;
import org.harmoshare.studies.setup.PhaseCharts;
import org.harmoshare.studies.setup.StudyTables;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.Chooser;
import org.harmoshare.ui.ResultViewer;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.Widgets;

/**
 * A feeder's phases together: their phasors, waveforms or spectra, above their RMS values and
 * powers.
 */
public final class PhasesViewer implements ResultViewer {
  private Runnable refresh = () -> {};

  @Override
  public void create(Composite parent, ViewerContext context) {
    Composite choices = Widgets.row(parent);
    Chooser feeder = new Chooser(choices, tr("Feeder"), this::refresh);
    Chooser kind = new Chooser(choices, tr("Chart"), this::refresh);
    Composite pair = Widgets.fill(Widgets.column(parent, 0));
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(pair);
    List<ChartView> views = List.of(new ChartView(pair), new ChartView(pair));
    views.forEach(view -> Widgets.fill(view.control()));
    TableView figures = new TableView(parent, SWT.SINGLE);
    Table table = figures.control();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(
            100,
            3 * table.getItemHeight()
                + 2 * Math.max(table.getHeaderHeight(), table.getItemHeight()))
        .applyTo(table);
    Label note = Widgets.note(parent, "");
    refresh =
        () -> {
          List<Reading> readings = context.result().readings();
          List<FeederPhases> feeders =
              readings.stream().flatMap(reading -> FeederPhases.of(reading).stream()).toList();
          int chosen =
              feeder.offer(
                  feeders.stream()
                      .map(
                          one ->
                              readings.size() > 1 || one.party().isEmpty()
                                  ? (one.reading().measurement().getName() + " " + one.party())
                                      .strip()
                                  : one.party())
                      .toList());
          int shown = kind.offer(List.of(tr("Phasors"), tr("Waveforms"), tr("Spectra")));
          Widgets.setShown(table, chosen >= 0);
          if (chosen < 0) {
            views.get(0).say(tr("No measurement says which of its channels are the PCC voltage."));
            views.get(1).say("");
            Widgets.setText(note, "");
            return;
          }
          FeederPhases phases = feeders.get(chosen);
          Palette palette = new Palette(context.result().study());
          figures.show(StudyTables.phases(phases));
          Widgets.setText(note, phases.note());
          context.compute(
              progress -> charts(phases, shown, palette, progress),
              charts -> {
                charts
                    .get(0)
                    .ifPresentOrElse(
                        views.get(0)::show,
                        () ->
                            views
                                .get(0)
                                .say(
                                    shown == 0
                                        ? tr("The fundamentals have no angles.")
                                        : tr("No measurement holds a waveform.")));
                charts.get(1).ifPresentOrElse(views.get(1)::show, () -> views.get(1).say(""));
              });
        };
  }

  @Override
  public void refresh() {
    refresh.run();
  }

  private static List<Optional<Chart>> charts(
      FeederPhases phases, int kind, Palette palette, Progress progress) {
    Reading reading = phases.reading();
    return switch (kind) {
      case 0 ->
          List.of(
              PhaseCharts.phasors(phases),
              PhaseCharts.feeders(reading, palette)
                  .filter(unused -> reading.measurement().getFeeders().size() > 1));
      case 1 ->
          List.of(
              PhaseCharts.waveforms(reading, phases.voltages(), progress),
              PhaseCharts.waveforms(reading, phases.currents(), progress));
      default ->
          List.of(
              PhaseCharts.spectra(reading, phases.voltages()),
              PhaseCharts.spectra(reading, phases.currents()));
    };
  }
}
