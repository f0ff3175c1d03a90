package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.studies.setup.FeederPhases;
import org.harmoshare.studies.setup.PhaseCharts;
import org.harmoshare.studies.setup.StudyTables;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.ui.widgets.Widgets;
import org.harmoshare.viewers.internal.BaseViewer;

/**
 * A feeder's phases together: their phasors, waveforms or spectra, above their RMS values and
 * powers.
 */
public final class PhasesViewer extends BaseViewer {

  @Override
  protected Runnable build(Composite parent, ViewerContext context) {
    Composite choices = Widgets.row(parent);
    Chooser feeder = new Chooser(choices, tr("Feeder"), this::refresh);
    Chooser kind = new Chooser(choices, tr("Chart"), this::refresh);
    List<ChartView> views = ChartView.pair(parent);
    TableView figures = new TableView(parent, SWT.SINGLE);
    Table table = figures.control();
    Widgets.strip(
        table,
        3 * table.getItemHeight() + 2 * Math.max(table.getHeaderHeight(), table.getItemHeight()));
    Label note = Widgets.note(parent, "");
    return () -> {
      List<OpenedMeasurement> measurements = context.result().opened();
      List<FeederPhases> feeders =
          measurements.stream().flatMap(reading -> FeederPhases.of(reading).stream()).toList();
      FeederPhases phases =
          feeder.offer(feeders, one -> name(one, measurements.size() > 1)).orElse(null);
      int shown = kind.offer(List.of(tr("Phasors"), tr("Waveforms"), tr("Spectra")));
      Widgets.setShown(table, phases != null);
      if (phases == null) {
        views.get(0).say(tr("No measurement says which of its channels are the PCC voltage."));
        views.get(1).say("");
        Widgets.setText(note, "");
        return;
      }

      Palette palette = new Palette(context.result().study());
      figures.show(StudyTables.phases(phases));
      Widgets.setText(note, phases.note());
      String whyNone =
          shown == 0
              ? tr("The fundamentals have no angles.")
              : tr("No measurement holds a waveform.");
      context.compute(
          progress -> charts(phases, shown, palette, progress),
          charts -> {
            views.get(0).show(charts.get(0), whyNone);
            views.get(1).show(charts.get(1), "");
          });
    };
  }

  private static String name(FeederPhases feeder, boolean withMeasurement) {
    return withMeasurement || feeder.party().isEmpty()
        ? (feeder.opened().measurement().getName() + " " + feeder.party()).strip()
        : feeder.party();
  }

  private static List<Optional<Chart>> charts(
      FeederPhases phases, int kind, Palette palette, Progress progress) {
    OpenedMeasurement opened = phases.opened();
    return switch (kind) {
      case 0 ->
          List.of(
              PhaseCharts.phasors(phases),
              PhaseCharts.feeders(opened, palette)
                  .filter(unused -> opened.measurement().getFeeders().size() > 1));
      case 1 ->
          List.of(
              PhaseCharts.waveforms(opened, phases.voltages(), progress),
              PhaseCharts.waveforms(opened, phases.currents(), progress));
      default ->
          List.of(
              PhaseCharts.spectra(opened, phases.voltages()),
              PhaseCharts.spectra(opened, phases.currents()));
    };
  }
}
