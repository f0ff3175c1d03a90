package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.design.CaseBus;
import picocli.CommandLine.Option;

/** The options that say what is to be done to a bus. */
public final class MeasureOptions {
  @Option(
      names = "--add-filter",
      paramLabel = "ORDER,KVAR,Q",
      description =
          "A tuned filter on the PCC, such as 4.7,2Mvar,40. Append ,high-pass or ,c-type for those kinds.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--add-bank",
      paramLabel = "KVAR[@KV]",
      description = "A capacitor bank on the PCC, such as 300kvar.")
  List<String> banks = new ArrayList<>();

  @Option(
      names = "--cut",
      paramLabel = "PARTY=PERCENT",
      description = "A party stops that part of its emission.")
  List<String> cuts = new ArrayList<>();

  @Option(
      names = "--detune",
      paramLabel = "OWNER=PERCENT",
      description =
          "A reactor in series with that owner's capacitors, such as rest=7%%. The switched bank is that of rest.")
  List<String> detunings = new ArrayList<>();

  @Option(
      names = "--active-filter",
      paramLabel = "AMPERES",
      description = "An active filter on the PCC, by its current in each phase, such as 100A.")
  String active = "";

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "Switch the added filters in so many equal steps, so that the bus never leads. Default: always on.")
  int steps;

  public boolean isEmpty() {
    return Stream.of(filters, banks, cuts, detunings).allMatch(List::isEmpty) && active.isEmpty();
  }

  /** Whether a case could not keep them. */
  public boolean areOnlyTried() {
    return !banks.isEmpty() || !cuts.isEmpty();
  }

  /** The measures that the options give or, with none, those that the case keeps. */
  public Mitigation of(CaseResult result, PrintingCommand command) {
    Case study = result.study();
    if (steps != 0 && filters.isEmpty()) {
      throw command.usage(tr("--steps is for the filters of --add-filter."));
    }
    if (isEmpty()) {
      return Mitigation.keptBy(study);
    }
    double volts = CaseBus.of(result).volts();
    Map<String, Double> reactors = new LinkedHashMap<>();
    percentages("--detune", detunings, command)
        .forEach((owner, part) -> reactors.put(Mitigation.owner(owner), part));
    return new Mitigation(
        filters.stream()
            .map(text -> NetworkChanges.filter(text, command))
            .map(
                one ->
                    new FilterSpec(
                        one.getKind(),
                        one.getTuningOrder(),
                        one.getReactivePower(),
                        one.getQualityFactor()))
            .toList(),
        banks.stream()
            .mapToDouble(text -> NetworkChanges.bank(text, volts, study.getNominalFrequency()))
            .sum(),
        percentages("--cut", cuts, command),
        steps,
        reactors,
        active.isEmpty() ? 0 : Quantities.positive(active, "A", "--active-filter"));
  }

  private static Map<String, Double> percentages(
      String option, List<String> given, PrintingCommand command) {
    Map<String, Double> parts = new LinkedHashMap<>();
    for (String text : given) {
      Map.Entry<String, String> pair = command.pair(option, text);
      double percent = Quantities.parse(pair.getValue(), "%").orElse(-1);
      if (percent < 0 || percent > 100) {
        throw command.usage(
            tr("{0} takes a percentage from 0 to 100, not \"{1}\".", option, pair.getValue()));
      }
      parts.put(pair.getKey(), percent / 100);
    }
    return parts;
  }
}
