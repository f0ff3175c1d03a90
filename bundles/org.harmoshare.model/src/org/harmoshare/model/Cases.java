package org.harmoshare.model;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CaseKind;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Owner;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.pcc.Setting;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Winding;
import org.harmoshare.model.pcc.WindingTransformer;
import org.jspecify.annotations.Nullable;

/** Short ways to build and read the parts of a case. */
public final class Cases {
  private Cases() {}

  /** The party of that name, which is added if the case has none. */
  public static Party party(Case study, String name) {
    for (Party party : study.getParties()) {
      if (party.getName().equals(name)) {
        return party;
      }
    }
    Party party = PccFactory.eINSTANCE.createParty();
    party.setName(name);
    study.getParties().add(party);
    return party;
  }

  /** A probe with a ratio of 1. */
  public static Probe probe(String channel, Phase phase, boolean reversed) {
    Probe probe = PccFactory.eINSTANCE.createProbe();
    probe.setChannel(channel);
    probe.setPhase(phase);
    probe.setReversed(reversed);
    return probe;
  }

  /** The probes on one party. */
  public static Feeder feeder(Party party, List<Probe> probes) {
    Feeder feeder = PccFactory.eINSTANCE.createFeeder();
    feeder.setParty(party);
    feeder.getProbes().addAll(probes);
    return feeder;
  }

  /** A measurement in one of a method's roles. */
  public static Input input(String role, Measurement measurement) {
    Input input = PccFactory.eINSTANCE.createInput();
    input.setRole(role);
    input.setMeasurement(measurement);
    return input;
  }

  /** A name and its value. */
  public static Setting setting(String name, String value) {
    Setting setting = PccFactory.eINSTANCE.createSetting();
    setting.setName(name);
    setting.setValue(value);
    return setting;
  }

  /** The settings that are not blank, by name and in order. */
  public static Map<String, String> values(List<Setting> settings) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : settings) {
      if (!setting.getValue().isBlank()) {
        values.put(setting.getName(), setting.getValue());
      }
    }
    return values;
  }

  /** The name, with a number after it if one of {@code parts} has it already. */
  public static String freeName(String name, List<? extends Named> parts) {
    Set<String> taken = parts.stream().map(Named::getName).collect(Collectors.toSet());
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " " + number;
    }
    return free;
  }

  /** The case that holds a part; an empty one for a part that stands alone. */
  public static Case owner(EObject part) {
    return EcoreUtil.getRootContainer(part) instanceof Case study
        ? study
        : PccFactory.eINSTANCE.createCase();
  }

  /** The voltage probes, then each party's. */
  public static List<Probe> probes(Measurement measurement) {
    return Stream.concat(
            measurement.getVoltages().stream(),
            measurement.getFeeders().stream()
                .flatMap(
                    feeder ->
                        Stream.concat(feeder.getProbes().stream(), feeder.getVoltages().stream())))
        .toList();
  }

  /** The buses that an element is on, less any that is not set. */
  public static List<Bus> buses(Element element) {
    Stream<Bus> buses =
        element instanceof Branch branch
            ? Stream.of(branch.getFrom(), branch.getTo())
            : Stream.of(((Shunt) element).getBus());
    List<Bus> ends = buses.filter(Objects::nonNull).toList();
    if (!(element instanceof WindingTransformer transformer)) {
      return ends;
    }
    Stream<Bus> further =
        transformer.getWindings().stream()
            .map(Winding::getBus)
            .filter(bus -> bus != null && !ends.contains(bus))
            .distinct();
    return Stream.concat(ends.stream(), further).toList();
  }

  /** The elements on each bus that has any, in their order. */
  public static Map<Bus, List<Element>> byBus(List<Element> elements) {
    Map<Bus, List<Element>> attached = new HashMap<>();
    for (Element element : elements) {
      for (Bus bus : Set.copyOf(buses(element))) {
        attached.computeIfAbsent(bus, unused -> new ArrayList<>()).add(element);
      }
    }
    return attached;
  }

  /** Gives a setting a value, or removes it for an empty one. */
  public static void set(List<Setting> settings, String name, String value) {
    if (value.isEmpty()) {
      settings.removeIf(setting -> setting.getName().equals(name));
    } else {
      settings.stream()
          .filter(setting -> setting.getName().equals(name))
          .findFirst()
          .ifPresentOrElse(
              setting -> setting.setValue(value), () -> settings.add(setting(name, value)));
    }
  }

  /** Every file that a case names. */
  public static List<DataFile> files(Case study) {
    List<DataFile> files = new ArrayList<>();
    for (Iterator<EObject> parts = study.eAllContents(); parts.hasNext(); ) {
      if (parts.next() instanceof DataFile file) {
        files.add(file);
      }
    }
    return files;
  }

  /** The measurement that an assessment names, or else its case's first. */
  public static Optional<Measurement> assessed(Assessment assessment) {
    return Optional.ofNullable(assessment.getMeasurement())
        .or(() -> owner(assessment).getMeasurements().stream().findFirst());
  }

  /** Those that play a role in an analysis. */
  public static List<Measurement> measurements(Analysis analysis) {
    return analysis.getInputs().stream()
        .map(Input::getMeasurement)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** An analysis whose impedances play one of another's roles. */
  public static Input input(String role, Analysis origin) {
    Input input = PccFactory.eINSTANCE.createInput();
    input.setRole(role);
    input.setAnalysis(origin);
    return input;
  }

  /** The names of the parties whose role is the supply. */
  public static Set<String> supplies(Case study) {
    return study.getParties().stream()
        .filter(party -> party.getRole() == PartyRole.SUPPLY)
        .map(Party::getName)
        .collect(Collectors.toSet());
  }

  /** The parties whose role is not the supply, in the case's order. */
  public static List<Party> customers(Case study) {
    return study.getParties().stream()
        .filter(party -> party.getRole() != PartyRole.SUPPLY)
        .toList();
  }

  /** The case's remedy, which it is given if it has none. */
  public static Remedy remedy(Case study) {
    if (study.getRemedy() == null) {
      study.setRemedy(PccFactory.eINSTANCE.createRemedy());
    }
    return study.getRemedy();
  }

  /** The case's limits, which it is given if it has none. */
  public static Assessment assessment(Case study) {
    if (study.getAssessment() == null) {
      study.setAssessment(PccFactory.eINSTANCE.createAssessment());
    }
    return study.getAssessment();
  }

  /** The voltage between lines at which a bank on a bus gives its reactive power. */
  public static double lineVoltage(CapacitorBank bank) {
    if (bank.getRatedVoltage() <= 0) {
      return bank.getBus().getNominalVoltage();
    }
    boolean betweenLines = bank.getConnection().matches("(?s)\\s*([1-3]-[1-3](\\s.*)?)?");
    return bank.getRatedVoltage() * (betweenLines ? 1 : Math.sqrt(3));
  }

  /** Whether a feeder's meter is on another bus of the network than the PCC. */
  public static boolean isRemote(Feeder feeder) {
    Network network = owner(feeder).getNetwork();
    return feeder.getBus() != null
        && (network == null || !feeder.getBus().equals(network.getPcc()));
  }

  /**
   * Makes a case's kind agree with what it now holds: a modelled case that is given a recording
   * becomes a measured one. Call it after adding or removing a measurement, an analysis or the
   * network.
   */
  public static void updateKind(Case study) {
    CaseKind kind = CaseKind.MEASURED;
    if (study.getNetwork() != null && study.getMeasurements().isEmpty()) {
      kind = CaseKind.MODELLED;
    } else if (study.getNetwork() == null
        && !study.getMeasurements().isEmpty()
        && study.getAnalyses().isEmpty()) {
      kind = CaseKind.LIMITS_ONLY;
    }
    // Setting the kind that it already has would still count as an edit.
    if (study.getKind() != kind) {
      study.setKind(kind);
    }
  }

  /** The owner of a bank: a party, or the rest of the network for null. */
  public static Owner ownedBy(@Nullable Party party) {
    Owner owner = PccFactory.eINSTANCE.createOwner();
    owner.setParty(party);
    return owner;
  }

  /**
   * The part that has a name.
   *
   * @throws BadInputException if there is none, listing the names that there are
   */
  public static <T extends Named> T named(List<T> parts, String name) {
    List<String> names = parts.stream().map(Named::getName).toList();
    if (!names.contains(name)) {
      throw new BadInputException(tr("\"{0}\" is not one of {1}.", name, names));
    }
    return parts.get(names.indexOf(name));
  }
}
