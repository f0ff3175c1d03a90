package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.awt.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.studies.shares.MagnitudeEvidence;
import org.harmoshare.studies.shares.MainCause;
import org.harmoshare.studies.shares.PeriodCharts;
import org.harmoshare.studies.shares.ShareCharts;
import org.harmoshare.studies.shares.ShareTables;
import org.harmoshare.studies.shares.ShareTexts;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.blocks.FoldedNote;
import org.harmoshare.ui.widgets.Widgets;
import org.harmoshare.viewers.internal.ChartViewer;

/** Shares as a chart and as a table. A click on either selects a party and an order everywhere. */
public final class SharesViewer extends ChartViewer {
  private static final int VISIBLE_ROWS = 6;

  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    ShareChoice choice = new ShareChoice(frame.choices(), context, this::refresh);
    TableView figures = new TableView(frame.body(), SWT.SINGLE);
    Widgets.link(
        frame.choices(),
        tr("Copy the figures"),
        () -> choice.table().ifPresent(shares -> figures.copy()));
    Table table = figures.control();
    table.setLayoutData(new GridData(SWT.FILL, SWT.END, true, false));
    Label note = Widgets.note(frame.body(), "");
    FoldedNote notes = new FoldedNote(frame.body());
    choice.listen(
        table, SWT.MouseDown, (shares, event) -> selectCell(context, shares, table, event));
    choice.listen(
        table,
        SWT.Selection,
        (shares, event) ->
            context.select(party(shares, table.getSelectionIndex()), context.order()));
    choice.listen(
        frame.chart().plot(),
        SWT.MouseDown,
        (shares, event) -> {
          int bar = (int) Math.round(frame.chart().chart().orElseThrow().xAt(event.x));
          context.select(
              "", bar >= 0 && bar < shares.orders().size() ? shares.orders().get(bar) : 0);
        });
    return () -> {
      Optional<ShareTable> chosen = choice.table();
      Widgets.setShown(table, chosen.isPresent());
      Optional<PeriodShares> bounded =
          context.allocation().map(Allocation::period).filter(period -> !period.bounds().isEmpty());
      if (bounded.isPresent()) {
        frame.chart().show(PeriodCharts.bounds(bounded.get(), context.phase(), frame.palette()));
        Widgets.setShown(table, false);
        Allocation result = context.allocation().orElseThrow();
        Widgets.setText(
            note, String.join(" ", MagnitudeEvidence.sentences(result, context.phase())));
        notes.show(String.join(" ", result.notes()));
        return;
      }
      Widgets.setText(note, chosen.map(shares -> verdict(shares, context)).orElse(""));
      notes.show(chosen.map(shares -> legend(shares, context)).orElse(""));
      chosen.ifPresentOrElse(
          shares -> {
            frame.chart().show(ShareCharts.bars(shares, false, frame.palette(), context.party()));
            figures.show(ShareTables.shares(context.allocation().orElseThrow(), shares));
            table.setSelection(shares.parties().indexOf(context.party()));
            ((GridData) table.getLayoutData()).heightHint =
                Math.min(VISIBLE_ROWS, table.getItemCount()) * table.getItemHeight()
                    + table.getHeaderHeight();
            table.requestLayout();
          },
          () -> frame.chart().say(ShareChoice.none()));
    };
  }

  /** A click on a party's name keeps the order that is selected. */
  private static void selectCell(
      ViewerContext context, ShareTable shares, Table table, Event click) {
    TableItem row = table.getItem(new Point(click.x, click.y));
    if (row != null) {
      int order =
          IntStream.range(0, shares.orders().size())
              .filter(i -> row.getBounds(i + 1).contains(click.x, click.y))
              .map(shares.orders()::get)
              .findFirst()
              .orElse(context.order());
      context.select(party(shares, table.indexOf(row)), order);
    }
  }

  /** The party of a row; empty for the last row, which holds the voltages. */
  private static String party(ShareTable shares, int row) {
    return row >= 0 && row < shares.parties().size() ? shares.parties().get(row) : "";
  }

  /** Why the selected share is trusted as it is. */
  private static String verdict(ShareTable shares, ViewerContext context) {
    Allocation result = context.allocation().orElseThrow();
    return shares
        .share(context.party(), context.order())
        .map(
            share ->
                result.labels().label(context.party())
                    + ", "
                    + ShareTable.heading(context.order())
                    + ": "
                    + (share.trust().reason() + " " + ShareTexts.spread(share, result)).strip())
        .orElseGet(() -> finding(result, context.phase()));
  }

  /** What is said until a share is selected. */
  private static String finding(Allocation result, String phase) {
    List<String> sentences = new ArrayList<>();
    MainCause.of(result, phase)
        .filter(unused -> !result.givesOnlyEvidence())
        .map(MainCause::sentence)
        .ifPresent(sentences::add);
    sentences.addAll(MagnitudeEvidence.sentences(result, phase));
    sentences.add(tr("Click a share for its verdict."));
    return String.join(" ", sentences);
  }

  private static String legend(ShareTable shares, ViewerContext context) {
    List<String> notes = context.allocation().map(Allocation::notes).orElse(List.of());
    return (ShareTexts.legend(shares.shares()) + " " + String.join(" ", notes)).strip();
  }
}
