package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.TrendCharts;
import org.harmoshare.charts.plots.TrendLines;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.pcc.Measurement;

/**
 * A trend as lines or as a heat map of its first channel, with the period that is analysed.
 *
 * @param mapped the channel of the heat map; −1 for lines
 */
record TrendScene(OpenedMeasurement opened, Trend trend, TrendLines lines, int mapped)
    implements TimePlot.Scene {
  private static final int FEWEST_READINGS = 6;

  @Override
  public Measurement measurement() {
    return opened.measurement();
  }

  /** A waveform's trend starts where its interval does. */
  @Override
  public double offset() {
    return opened.waveform().isEmpty() ? 0 : measurement().getIntervalStart();
  }

  @Override
  public double start() {
    return lines.start();
  }

  @Override
  public double end() {
    return lines.end();
  }

  @Override
  public double narrowest() {
    return FEWEST_READINGS * trend.period();
  }

  @Override
  public String at(double time) {
    return lines.at(time);
  }

  /** A waveform's trend is of its interval alone, so only a meter's log shows one. */
  @Override
  public Chart chart(double from, double to, int columns) {
    Chart chart =
        mapped < 0
            ? lines.chart(from, to, columns / 2)
            : TrendCharts.spectrogram(trend, mapped, from, to);
    if (opened.waveform().isEmpty()) {
      TimePlot.shade(chart, this, measurement(), Palette.series(2), tr("analysed"));
    }
    return chart;
  }
}
