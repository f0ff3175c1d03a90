package org.harmoshare.ui.internal.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.charts.Chart;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.studies.allowance.Allowance;
import org.harmoshare.studies.allowance.Allowances;
import org.harmoshare.studies.remedy.FilterTables;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.remedy.RemedyCharts;
import org.harmoshare.studies.remedy.RemedyOption;
import org.harmoshare.studies.remedy.RemedyOptions;
import org.harmoshare.studies.remedy.RemedyTables;
import org.harmoshare.studies.remedy.design.CaseBus;
import org.harmoshare.studies.remedy.design.Remedies;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** One chart or table of what a remedy would do, under its verdict. */
final class RemedyView {
  /** It has a chart, a table, or neither. */
  private record Content(
      String summary, String notes, @Nullable Chart chart, @Nullable Table table) {}

  private enum Aspect {
    SPECTRUM,
    IMPEDANCE,
    LIMITS,
    FIGURES,
    PARTS,
    CUTS,
    ALLOWANCES,
    PRICES,
    POWER_FACTOR,
    OPTIONS
  }

  private final CaseSession session;
  private final Chooser aspect;
  private final Label summary;
  private final ChartView chart;
  private final TableView table;
  private final Label notes;
  private final Background background;
  private final Composite choices;
  private List<RemedyOption> options = List.of();
  private Mitigation measures = Mitigation.NONE;
  private List<?> shown = List.of();

  RemedyView(Composite parent, CaseSession session) {
    this.session = session;
    Composite body = Widgets.column(parent, 8);
    aspect = new Chooser(Widgets.row(body), tr("Show"), () -> refresh(measures));
    summary = Widgets.note(body, "");
    summary.setForeground(null);
    chart = new ChartView(body);
    Widgets.fill(chart.control());
    table = new TableView(body, SWT.SINGLE);
    Widgets.setShown(Widgets.fill(table.control()), false);
    choices = Widgets.row(body);
    notes = Widgets.note(body, "");
    background = new Background(body, status -> {});
  }

  /** {@code tried} is in addition to the measures that the case keeps. */
  void refresh(Mitigation tried) {
    measures = tried;
    Aspect wanted =
        Aspect.values()[
            aspect.offer(
                List.of(
                    tr("Spectrum"),
                    tr("Impedance"),
                    tr("Limits"),
                    tr("Figures against the limits"),
                    tr("Parts and duty"),
                    tr("Least cuts"),
                    tr("Allowances"),
                    tr("Parts and prices"),
                    tr("Power factor"),
                    tr("Options")))];
    Widgets.setShown(choices, wanted == Aspect.OPTIONS);
    List<RemedyOption> found = options;
    CaseResult result = session.result().orElse(null);
    List<?> state =
        List.of(System.identityHashCode(result), wanted, tried, System.identityHashCode(found));
    if (result != null && !state.equals(shown)) {
      shown = state;
      background.start(
          0,
          progress -> wanted == Aspect.OPTIONS ? content(found) : content(result, wanted, tried),
          this::show,
          fault -> show(new Content(tr("Nothing to show: {0}", fault), "", null, null)));
    }
  }

  /** Shows the options of a design, each with a button that makes it the case's remedy. */
  void offer(List<RemedyOption> designed) {
    options = designed;
    Widgets.clear(choices);
    for (RemedyOption option : designed) {
      if (RemedyDesign.canKeep(option)) {
        Widgets.button(
            choices,
            tr("Use: {0}", RemedyOptions.label(option.kind())),
            () -> RemedyDesign.keep(option, session));
      }
    }
    aspect.choose(tr("Options"));
    refresh(measures);
  }

  private static Content content(List<RemedyOption> options) {
    return options.isEmpty()
        ? new Content(tr("Design the remedy to see its options side by side."), "", null, null)
        : new Content(
            RemedyOptions.recommendation(options),
            RemedyOptions.drawbacks(options).stream()
                .map(Note::text)
                .collect(Collectors.joining("\n")),
            null,
            RemedyOptions.table(options));
  }

  private void show(Content content) {
    Widgets.setText(summary, content.summary());
    Widgets.setText(notes, content.notes());
    Optional<Table> rows =
        Optional.ofNullable(content.table()).filter(one -> !one.rows().isEmpty());
    Widgets.setShown(chart.control(), content.chart() != null);
    Widgets.setShown(table.control(), rows.isPresent());
    Optional.ofNullable(content.chart()).ifPresent(chart::show);
    rows.ifPresent(table::show);
  }

  private static Content content(CaseResult result, Aspect aspect, Mitigation tried) {
    if (aspect == Aspect.ALLOWANCES) {
      List<Allowance> allowances = result.getOrThrow(Allowances.class).orElseThrow().all();
      return new Content(
          allowances.isEmpty() ? tr("Enter each party's agreed power for its allowance.") : "",
          Allowance.note(),
          null,
          new Allowances(allowances).table());
    }
    Remedies remedies = CaseBus.remedies(result);
    Prediction kept = result.get(Prediction.class).orElse(null);
    Mitigation all = Mitigation.keptBy(result.study()).with(tried.bank(), tried.cuts());
    Prediction prediction =
        kept != null && kept.mitigation().equals(all) ? kept : remedies.predict(all);
    String summary =
        prediction.summary(
            result.study().getRemedy() == null ? "" : result.study().getRemedy().getCurrency());
    String notes =
        Stream.concat(prediction.warnings().stream(), prediction.notes().stream())
            .collect(Collectors.joining(" "));
    return switch (aspect) {
      case SPECTRUM -> new Content(summary, notes, RemedyCharts.spectrum(prediction), null);
      case IMPEDANCE -> new Content(summary, notes, RemedyCharts.impedance(prediction), null);
      case LIMITS -> new Content(summary, notes, RemedyCharts.limits(prediction), null);
      case FIGURES -> new Content(summary, notes, null, RemedyTables.limits(prediction));
      case PARTS -> new Content(summary, "", null, FilterTables.of(prediction));
      case PRICES ->
          new Content(
              summary,
              String.join(" ", prediction.warnings()),
              null,
              RemedyOptions.parts(prediction));
      case POWER_FACTOR -> new Content(summary, notes, null, RemedyOptions.powerFactor(prediction));
      default -> {
        Table cuts = RemedyTables.cuts(remedies.leastCuts());
        yield new Content(cuts.caption(), "", null, cuts);
      }
    };
  }
}
