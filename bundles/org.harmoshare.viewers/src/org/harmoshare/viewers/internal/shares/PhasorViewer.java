package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.harmoshare.charts.Chart;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.studies.shares.ShareCharts;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.viewers.internal.ChartViewer;

/** The contributions at one order, and their projections on the total. */
public final class PhasorViewer extends ChartViewer {
  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    ShareChoice choice = new ShareChoice(frame.choices(), context, this::refresh);
    AtomicReference<Runnable> chosen = new AtomicReference<>();
    Chooser order =
        new Chooser(frame.choices(), tr("Order"), () -> Objects.requireNonNull(chosen.get()).run());
    chosen.set(() -> context.select(context.party(), Integer.parseInt(order.chosen())));
    return () -> {
      Optional<ShareTable> table = choice.table();
      order.offer(
          table.map(ShareTable::orders).orElse(List.of()).stream()
              .filter(h -> h > 0)
              .map(String::valueOf)
              .toList());
      order.choose(String.valueOf(context.order()));
      Optional<Chart> chart =
          table
              .filter(shares -> !order.chosen().isEmpty())
              .flatMap(
                  shares ->
                      ShareCharts.phasors(
                          shares,
                          Integer.parseInt(order.chosen()),
                          frame.palette(),
                          context.party()));
      String whyNone =
          table.isEmpty() ? ShareChoice.none() : tr("This result has no phasors at this order.");
      frame.chart().show(chart, whyNone);
    };
  }
}
