package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.signal.Phasor;

/** Charts of shares. A selected party, unless it is empty, stands out from the others. */
public final class ShareCharts {
  private static final int MOST_ORDERS = 6;

  private ShareCharts() {}

  /** The one picture of what a case found; nothing if it has no shares. */
  public static Optional<Chart> finding(CaseResult result) {
    Allocation leading = CaseShares.leading(result).orElse(null);
    if (leading == null) {
      return Optional.empty();
    }
    Palette palette = new Palette(result.study());
    String phase = CaseShares.leadingPhase(result, leading);
    if (leading.givesOnlyEvidence()) {
      return Optional.empty();
    }
    Optional<PeriodCharts> overTime = PeriodCharts.of(leading, phase, palette, "");
    if (overTime.isPresent()) {
      return Optional.of(overTime.get().stackUnderWorstLimit(result));
    }
    return ShareTable.of(leading.shares(), phase)
        .map(table -> table.only(table.largestOrders(MOST_ORDERS)))
        .map(table -> bars(table, ShareTable.hasPhases(leading.shares()), palette, ""));
  }

  /** Each party's signed share of each order, with its interval where it has one. */
  public static Chart bars(ShareTable table, boolean withPhase, Palette palette, String selected) {
    List<Integer> orders = table.orders();
    List<Trace> traces = new ArrayList<>();
    double lowest = 0;
    double highest = 10;
    for (String party : table.parties()) {
      Trace trace =
          new Trace(palette.labels().label(party), palette.of(party, selected), Trace.Style.BARS);
      for (int i = 0; i < orders.size(); i++) {
        Share share = table.share(party, orders.get(i)).orElse(null);
        double value = share == null ? Double.NaN : share.orNaN();
        if (share == null || Double.isNaN(value)) {
          trace.add(i, Double.NaN);
          continue;
        }
        double low = share.interval().low();
        double high = share.interval().high();
        trace
            .points()
            .add(high > low ? new double[] {i, value, low, high} : new double[] {i, value});
        lowest = Math.min(lowest, low);
        highest = Math.max(highest, high);
      }
      traces.add(trace);
    }
    double margin = 0.05 * (highest - lowest);
    return new Chart(
            ShareTexts.title(table, withPhase), tr("Harmonic order"), tr("Share (%)"), traces)
        .withCategories(orders.stream().map(ShareTable::heading).toList())
        .withY(lowest - margin, highest + margin);
  }

  /**
   * The contributions to one total, turned so that it lies along the horizontal axis and each
   * projection is read off that axis. For a current, these are a party's own and the rest's.
   */
  public static Optional<Chart> phasors(
      ShareTable table, int order, Palette palette, String selected) {
    boolean voltage = table.quantity() == Quantity.VOLTAGE;
    List<String> parties =
        voltage
            ? table.parties()
            : List.of(table.parties().contains(selected) ? selected : table.parties().get(0));
    Map<String, Share.Projection> parts = new LinkedHashMap<>();
    for (String party : parties) {
      table.share(party, order).map(Share::projection).ifPresent(part -> parts.put(party, part));
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Share.Projection first = parts.values().iterator().next();
    if (!voltage) {
      parts.put(
          Share.REST,
          new Share.Projection(first.total().minus(first.contribution()), first.total()));
    }
    String unit = voltage ? "V" : "A";
    Phasor total = new Phasor(first.total().abs(), 0);
    Rectangle2D bounds = new Rectangle2D.Double(0, 0, total.re(), 0);
    Map<String, Phasor> turned = new LinkedHashMap<>();
    parts.forEach(
        (party, part) -> turned.put(party, part.contribution().rotate(-part.total().radians())));
    turned.values().forEach(tip -> bounds.add(tip.re(), tip.im()));
    double head = 0.03 * Math.max(bounds.getWidth(), bounds.getHeight());
    String whole = tr("Total {0}", Quantities.format(total.re(), unit, 4));
    List<Trace> traces = new ArrayList<>(arrow(whole, Palette.INK, total, head));
    turned.forEach(
        (party, tip) -> {
          Color colour = palette.of(party, voltage ? selected : "");
          String percent = Texts.fixed(tip.percentOf(total), 1) + " %";
          traces.addAll(arrow(palette.labels().label(party) + " " + percent, colour, tip, head));
          traces.add(
              new Trace("", colour, Trace.Style.DASHED).add(tip.re(), tip.im()).add(tip.re(), 0));
        });
    String title =
        voltage
            ? tr("Contributions to the PCC voltage at order {0}", order)
            : tr(
                "Contributions to the current of {0} at order {1}",
                palette.labels().noun(parties.get(0)), order);
    return Optional.of(
        new Chart(
                title,
                tr("Along the total ({0})", unit),
                tr("Across the total ({0})", unit),
                traces)
            .withTrueAngles(bounds));
  }

  /** Its shaft, then its head. */
  public static List<Trace> arrow(String name, Color colour, Phasor tip, double head) {
    Phasor back = Phasor.polar(-Math.min(head, 0.4 * tip.abs()), tip.radians());
    Phasor left = tip.plus(back.rotate(0.4));
    Phasor right = tip.plus(back.rotate(-0.4));
    return List.of(
        new Trace(name, colour, Trace.Style.LINE).add(0, 0).add(tip.re(), tip.im()),
        new Trace("", colour, Trace.Style.LINE)
            .add(left.re(), left.im())
            .add(tip.re(), tip.im())
            .add(right.re(), right.im()));
  }
}
