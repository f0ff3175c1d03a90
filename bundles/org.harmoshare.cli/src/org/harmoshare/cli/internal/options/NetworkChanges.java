package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.network.Bank;
import picocli.CommandLine.Option;

/** The options that change a network for one run, without touching its file. */
public final class NetworkChanges {
  @Option(
      names = "--switch",
      paramLabel = "NAME=on|off",
      description = "Switch an element in or out.")
  List<String> switches = new ArrayList<>();

  @Option(
      names = "--add-bank",
      paramLabel = "KVAR[@KV]",
      description = "Add a capacitor bank, such as 300kvar, outside every party's probe.")
  List<String> banks = new ArrayList<>();

  @Option(
      names = "--add-filter",
      paramLabel = "ORDER,KVAR,Q",
      description =
          "Add a tuned filter, such as 4.7,2Mvar,40. Append ,high-pass or ,c-type for those kinds.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--bus",
      paramLabel = "NAME",
      description = "Where to add them. Default: the PCC.")
  String bus = "";

  public boolean isEmpty() {
    return switches.isEmpty() && banks.isEmpty() && filters.isEmpty();
  }

  /** Runs something on a case, and puts the case's file in front of any fault. */
  public static <T> T on(Path file, Function<Case, T> work) {
    Case study = CaseFiles.load(file);
    try {
      return work.apply(study);
    } catch (BadInputException e) {
      throw Texts.describe(e).startsWith(file.toString())
          ? e
          : new BadInputException(file.toString(), Texts.describe(e));
    }
  }

  /** A changed copy of a case whose network has been checked. */
  public Case applyTo(Case original, PrintingCommand command) {
    Case study = EcoreUtil.copy(original);
    Network network = study.getNetwork();
    for (String text : switches) {
      int at = text.lastIndexOf('=');
      if (at < 1 || !text.substring(at).matches("=(on|off)")) {
        throw command.usage(tr("--switch takes NAME=on or NAME=off, not \"{0}\".", text));
      }
      Cases.named(network.getElements(), text.substring(0, at)).setInService(text.endsWith("on"));
    }
    Bus place = bus.isEmpty() ? network.getPcc() : Cases.named(network.getBuses(), bus);
    for (String text : banks) {
      CapacitorBank bank = PccFactory.eINSTANCE.createCapacitorBank();
      bank.setReactivePower(bank(text, place.getNominalVoltage(), study.getNominalFrequency()));
      add(network, bank, tr("Added bank"), place);
    }
    filters.forEach(text -> add(network, filter(text, command), tr("Added filter"), place));
    return study;
  }

  /**
   * A bank's power in var at a bus's voltage, which is also its rated one unless another is
   * written.
   */
  public static double bank(String text, double volts, double frequency) {
    BankRating bank =
        BankText.rating(
            text.matches("(?i)[^@]*var") ? text + "@" + volts + "V" : text, "--add-bank");
    if (bank.getReactorPercent() > 0) {
      throw new BadInputException(
          "--add-bank", tr("a bank with a reactor is a tuned filter. Add it with --add-filter."));
    }
    if (bank.isSetCapacitance() && frequency == 0) {
      throw new BadInputException(
          "--add-bank",
          tr("a capacitance needs the nominal frequency, which the case does not state."));
    }
    return Bank.of(bank, frequency).susceptance() * volts * volts;
  }

  public static Filter filter(String text, PrintingCommand command) {
    String[] parts = text.split(",");
    int kind =
        parts.length == 4 ? List.of("tuned", "high-pass", "c-type").indexOf(parts[3].strip()) : 0;
    if (parts.length < 3 || parts.length > 4 || kind < 0 || !parts[1].matches("(?i).*var")) {
      throw command.usage(
          tr("--add-filter takes ORDER,KVAR,Q such as 4.7,2Mvar,40, not \"{0}\".", text));
    }
    Filter filter = PccFactory.eINSTANCE.createFilter();
    filter.setKind(FilterKind.get(kind));
    filter.setTuningOrder(Quantities.positive(parts[0], "", "--add-filter"));
    filter.setReactivePower(Quantities.positive(parts[1], "var", "--add-filter"));
    filter.setQualityFactor(Quantities.positive(parts[2], "", "--add-filter"));
    return filter;
  }

  private static void add(Network network, Shunt shunt, String name, Bus place) {
    shunt.setName(Cases.freeName(name, network.getElements()));
    shunt.setBus(place);
    network.getElements().add(shunt);
  }
}
