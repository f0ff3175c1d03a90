package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.parties.ChannelGuess;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.PccFactory;

/**
 * Chooses the currents that are held against the limits, each with its own party's demand and
 * short-circuit current.
 */
final class JudgedCurrents {
  /** In amperes. */
  record Current(int channel, double demand, double shortCircuit) {}

  private static final String DEMAND = "demand-current";
  private static final String SHORT_CIRCUIT = "short-circuit-current";

  private final Imported imported;
  private final Spectra spectra;
  private final Parameters parameters;
  private final Omissions omissions;
  private final List<Current> judged = new ArrayList<>();
  private final List<String> sharing = new ArrayList<>();

  JudgedCurrents(Imported imported, Spectra spectra, Parameters parameters, Omissions omissions) {
    this.imported = imported;
    this.spectra = spectra;
    this.parameters = parameters;
    this.omissions = omissions;
  }

  List<Current> choose(Measurement measurement, LimitSet limits) {
    List<Integer> all = new ArrayList<>();
    measurement.getFeeders().forEach(feeder -> all.addAll(channels(feeder)));
    List<String> neutrals = new ArrayList<>();
    for (int c = 0; c < imported.channels().size() && measurement.getFeeders().isEmpty(); c++) {
      Channel channel = imported.channels().get(c);
      if (channel.kind() == Channel.Kind.CURRENT && channel.isNeutral()) {
        neutrals.add(channel.name());
      } else if (channel.kind() == Channel.Kind.CURRENT) {
        all.add(c);
      }
    }
    List<Integer> relative =
        all.stream().filter(c -> imported.channels().get(c).unit().equals("%")).toList();
    if (!relative.isEmpty()) {
      omissions.leaveUnassessed(
          tr(
              "The currents {0} were not assessed, since they are in percent and no fundamental gives their amperes.",
              names(relative)));
    }
    if (limits.rules(Quantity.CURRENT).isEmpty()) {
      if (all.size() > relative.size()) {
        omissions.remarks.add(
            tr("The currents were not assessed, since {0} has no limits for them.", limits.name()));
      }
      return List.of();
    }
    if (!neutrals.isEmpty()) {
      omissions.remarks.add(
          tr("A neutral or a residual is not held to a phase's limits: {0}.", neutrals));
    }
    if (all.isEmpty()) {
      omissions.unassessed.add(
          tr("The limits on current were not applied, since no current was recorded."));
    } else if (measurement.getFeeders().isEmpty()) {
      addUnnamed(all);
    }
    for (Feeder feeder : measurement.getFeeders()) {
      add(feeder);
    }
    if (sharing.size() > 1) {
      omissions.warnings.add(
          tr(
              "One demand or short-circuit current serves several feeders: {0}. Give each party its own.",
              sharing));
    }
    return judged;
  }

  /** More than one channel on a phase means more than one feeder. */
  private void addUnnamed(List<Integer> all) {
    if (!parameters.has(DEMAND) || !parameters.has(SHORT_CIRCUIT)) {
      lacksFigures();
      return;
    }
    add(all, parameters.quantity(DEMAND), parameters.quantity(SHORT_CIRCUIT));
    if (all.size() > 1 && !ChannelGuess.areOneFeeder(names(all))) {
      sharing.addAll(names(all));
    }
  }

  private void add(Feeder feeder) {
    Party party =
        Objects.requireNonNullElseGet(feeder.getParty(), PccFactory.eINSTANCE::createParty);
    if (party.getRole() == PartyRole.SUPPLY) {
      String sentence =
          tr(
              "The current of {0} was not assessed, since it is the supply's and no customer's.",
              party.getName());
      (((Measurement) feeder.eContainer()).getFeeders().size() == 1
              ? omissions.unassessed
              : omissions.remarks)
          .add(sentence);
      return;
    }
    double demand = own(party.getDemandCurrent(), DEMAND);
    double shortCircuit = own(party.getShortCircuitCurrent(), SHORT_CIRCUIT);
    if (demand > 0 && shortCircuit > 0) {
      add(channels(feeder), demand, shortCircuit);
      if (!(party.getDemandCurrent() > 0 && party.getShortCircuitCurrent() > 0)) {
        sharing.add(party.getName());
      }
    } else if (Cases.owner(feeder).getParties().stream()
        .anyMatch(other -> other.getDemandCurrent() > 0)) {
      omissions.leaveUnassessed(
          tr(
              "The current of {0} was not assessed, since it has no demand or short-circuit current.",
              party.getName()));
    } else {
      lacksFigures();
    }
  }

  private void add(List<Integer> channels, double demand, double shortCircuit) {
    if (shortCircuit < demand) {
      throw new BadInputException(
          tr(
              "a short-circuit current of {0} is below the demand current of {1}. Write its unit, as in 20 kA.",
              Quantities.format(shortCircuit, "A"), Quantities.format(demand, "A")));
    }
    for (int channel : channels) {
      if (spectra.spectra().get(channel).harmonics().values().stream()
          .allMatch(harmonic -> harmonic.rms() == 0)) {
        omissions.leaveUnassessed(
            tr("Not assessed, as a dead input or a neutral: {0}.", names(List.of(channel))));
        omissions.withholdForDead(imported.channels().get(channel).name(), "current");
      } else if (!imported.channels().get(channel).unit().equals("%")) {
        judged.add(new Current(channel, demand, shortCircuit));
      }
    }
  }

  private void lacksFigures() {
    omissions.leaveUnassessed(
        tr(
            "The currents were not assessed. That needs {0} and {1}.",
            SettingName.parameter(DEMAND), SettingName.parameter(SHORT_CIRCUIT)));
  }

  private double own(double stated, String parameter) {
    return stated <= 0 && parameters.has(parameter) ? parameters.quantity(parameter) : stated;
  }

  private List<Integer> channels(Feeder feeder) {
    return feeder.getProbes().stream().map(probe -> imported.channel(probe.getChannel())).toList();
  }

  private List<String> names(List<Integer> channels) {
    return channels.stream().map(c -> imported.channels().get(c).name()).toList();
  }
}
