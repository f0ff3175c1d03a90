package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.harmoshare.charts.plots.TrendCharts;
import org.harmoshare.charts.plots.TrendLines;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.studies.supply.SupplyCalculation;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.ui.widgets.Widgets;
import org.harmoshare.viewers.internal.BaseViewer;
import org.jspecify.annotations.Nullable;

/**
 * Explores a meter's log or a long waveform: any channels and orders over time, or a heat map of
 * all orders.
 */
public final class TrendViewer extends BaseViewer {
  /** More lines cannot be told apart. */
  private static final int MOST_LINES = 24;

  /** So many readings are shown on each side of an event. */
  private static final int AROUND = 18;

  @Override
  protected Runnable build(Composite parent, ViewerContext context) {
    return new Explorer(parent, context)::refresh;
  }

  /** What the user has ticked and chosen. Nothing ticked stands for the usual. */
  private record Wanted(
      List<String> channels, List<String> orders, boolean percent, boolean heatMap) {}

  private record Drawn(
      TrendScene scene,
      List<String> channels,
      List<String> orders,
      List<String> allOrders,
      List<TrendEvents.Happening> events) {}

  private static final class Explorer {
    private final ViewerContext context;
    private final Chooser measurement;
    private final Chooser kind;
    private final Chooser unit;
    private final CheckList channels;
    private final CheckList orders;
    private final Label eventsTitle;
    private final Table events;
    private final TimePlot plot;
    private @Nullable Drawn drawn;

    Explorer(Composite parent, ViewerContext context) {
      this.context = context;
      Composite choices = Widgets.row(parent);
      measurement = new Chooser(choices, tr("Measurement"), this::refresh);
      kind = new Chooser(choices, tr("Chart"), this::refresh);
      unit = new Chooser(choices, tr("In"), this::refresh);
      Composite body = Widgets.fill(Widgets.grid(parent, 0, 2));
      Composite side = Widgets.column(body, 0);
      ((GridLayout) side.getLayout()).verticalSpacing = 1;
      GridDataFactory.fillDefaults().grab(false, true).hint(175, 100).applyTo(side);
      channels = new CheckList(side, tr("Channels"), this::refresh);
      orders = new CheckList(side, tr("Orders"), this::refresh);
      eventsTitle = Widgets.note(side, tr("Events"));
      events = Widgets.fill(new Table(side, SWT.BORDER | SWT.FULL_SELECTION));
      ChartView view = new ChartView(body);
      Widgets.fill(view.control());
      Label cursor = Widgets.note(parent, "");
      ((GridData) cursor.getLayoutData()).heightHint = 36;
      plot = new TimePlot(view, cursor, context);
      events.addListener(SWT.Selection, event -> showEvent(events.getSelectionIndex()));
    }

    void refresh() {
      List<OpenedMeasurement> logged =
          context.result().opened().stream().filter(OpenedMeasurement::hasTrend).toList();
      OpenedMeasurement chosen =
          measurement.offer(logged, reading -> reading.measurement().getName()).orElse(null);
      boolean heatMap = kind.offer(List.of(tr("Lines"), tr("Heat map"))) == 1;
      boolean percent = unit.offer(List.of(tr("percent"), tr("volts and amperes"))) == 0;
      if (chosen == null) {
        plot.say(tr("A trend needs a meter's log, or a waveform of more than a second."));
        return;
      }
      Wanted wanted = new Wanted(channels.ticked(), orders.ticked(), percent || heatMap, heatMap);
      List<LimitSet.Limit> limits = SupplyCalculation.voltageLimits(context.result());
      context.compute(progress -> draw(chosen, wanted, limits), this::show);
    }

    private void show(Drawn fresh) {
      channels.offer(fresh.scene().opened().electricalChannels(), fresh.channels());
      orders.offer(fresh.allOrders(), fresh.orders());
      if (drawn == null || !drawn.events().equals(fresh.events())) {
        events.removeAll();
        fresh.events().forEach(event -> new TableItem(events, SWT.NONE).setText(event.text()));
        Stream.of(eventsTitle, events)
            .forEach(control -> Widgets.setShown(control, !fresh.events().isEmpty()));
      }
      drawn = fresh;
      plot.show(fresh.scene());
    }

    private void showEvent(int index) {
      if (drawn != null && index >= 0) {
        TrendEvents.Happening event = drawn.events().get(index);
        double margin = AROUND * drawn.scene().trend().period();
        plot.moveTo(event.from() - margin, event.to() - event.from() + 2 * margin);
      }
    }
  }

  private static Drawn draw(OpenedMeasurement opened, Wanted wanted, List<LimitSet.Limit> limits) {
    Trend trend = opened.trend().orElseThrow();
    List<String> names = trend.channels().stream().map(Channel::name).toList();
    List<Integer> channels =
        wanted.channels().stream().map(names::indexOf).filter(index -> index >= 0).toList();
    List<Integer> shown = channels.isEmpty() ? List.of(opened.voltageChannel()) : channels;
    List<Integer> all =
        Stream.concat(
                Stream.of(0), shown.stream().flatMap(channel -> trend.orders(channel).stream()))
            .distinct()
            .sorted()
            .toList();
    List<Integer> ticked =
        all.stream().filter(order -> wanted.orders().contains(name(order))).toList();
    List<Integer> orders =
        ticked.isEmpty()
            ? Stream.concat(Stream.of(0), TrendCharts.largestOrders(trend, shown.get(0)).stream())
                .toList()
            : ticked;
    List<TrendLines.Choice> chosen =
        shown.stream()
            .flatMap(channel -> orders.stream().map(order -> new TrendLines.Choice(channel, order)))
            .limit(MOST_LINES)
            .toList();
    TrendLines lines =
        new TrendLines(
            trend, chosen, channel -> opened.gain(names.get(channel)), wanted.percent(), limits);
    return new Drawn(
        new TrendScene(opened, trend, lines, wanted.heatMap() ? shown.get(0) : -1),
        shown.stream().map(names::get).toList(),
        orders.stream().map(TrendViewer::name).toList(),
        all.stream().map(TrendViewer::name).toList(),
        TrendEvents.of(trend));
  }

  private static String name(int order) {
    return order == 0 ? tr("THD") : "h" + order;
  }
}
