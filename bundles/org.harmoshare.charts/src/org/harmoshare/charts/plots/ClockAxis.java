package org.harmoshare.charts.plots;

import static org.harmoshare.base.Texts.tr;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.harmoshare.base.translation.Language;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis of seconds from 1970, with ticks at round times and each day named at its midnight. */
public final class ClockAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final long DAY = 86_400;
  private static final long[] STEPS = {
    1, 5, 15, 30, 60, 300, 600, 1800, 3600, 3 * 3600, 6 * 3600, DAY / 2, DAY, 2 * DAY, 7 * DAY,
    14 * DAY, 28 * DAY, 91 * DAY, 364 * DAY
  };

  /** The width that each label needs, in points. */
  private static final double ROOM = 85;

  private final Locale locale = Language.current();

  public ClockAxis() {
    super(tr("Time on the meter's clock"));
    Theme.style(this);
    setAutoRangeIncludesZero(false);
    setLowerMargin(0);
    setUpperMargin(0);
  }

  /** A time to the second, as a spreadsheet reads it. */
  public static String text(double time) {
    return format("yyyy-MM-dd HH:mm:ss", Math.round(time), Locale.ROOT);
  }

  @Override
  protected List<NumberTick> refreshTicksHorizontal(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    double least = getRange().getLength() * ROOM / Math.max(ROOM, area.getWidth());
    long step = Arrays.stream(STEPS).filter(one -> one >= least).findFirst().orElse((long) least);
    List<NumberTick> ticks = new ArrayList<>();
    for (long time = (long) Math.ceil(getLowerBound() / step) * step;
        time <= getUpperBound() - least / 3;
        time += step) {
      // A view within one day names it at its first tick.
      boolean first =
          ticks.isEmpty() && Math.floor(getLowerBound() / DAY) == Math.floor(getUpperBound() / DAY);
      String label = format(pattern(step, time, first), time, locale);
      ticks.add(new NumberTick(time, label, TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0));
    }
    return ticks;
  }

  private static String pattern(long step, long time, boolean withDay) {
    if (step > 14 * DAY) {
      return "d MMM yyyy";
    }
    if (time % DAY == 0) {
      return "EEE d MMM";
    }
    return (withDay ? "d MMM " : "") + (step < 60 ? "HH:mm:ss" : "HH:mm");
  }

  private static String format(String pattern, long time, Locale locale) {
    return DateTimeFormatter.ofPattern(pattern, locale)
        .format(LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC))
        .replace(".", "");
  }
}
