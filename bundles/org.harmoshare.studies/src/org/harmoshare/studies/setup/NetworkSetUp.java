package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.network.NamePattern;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.SourceSpectrum;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.network.solution.Converter;

/**
 * What a user adds to a network that was imported. A group of elements is written CLASS.REGEX, such
 * as {@code load.^67}.
 */
public final class NetworkSetUp {
  /** In place of a spectrum's name, for no harmonics. */
  public static final String NONE = "none";

  private NetworkSetUp() {}

  /** Marks the bus of that name, in any letter case, as the PCC. */
  public static void choosePcc(Case study, String name) {
    Bus pcc = bus(study.getNetwork(), name);
    study.getNetwork().setPcc(pcc);
    study.setPccName(pcc.getName());
    study.setNominalVoltage(pcc.getNominalVoltage());
  }

  /** The bus of that name, in any letter case. */
  public static Bus bus(Network network, String name) {
    return named(network.getBuses(), name)
        .orElseThrow(
            () ->
                new BadInputException(
                    tr(
                        "the network has no bus \"{0}\". Its buses include: {1}.",
                        Texts.excerpt(name),
                        network.getBuses().stream().map(Bus::getName).limit(12).toList())));
  }

  /**
   * Gives a group to a party, which is added if it is new. One that gets a supply takes that role.
   */
  public static void give(Case study, String group, String name) {
    List<Element> elements = group(study.getNetwork(), group);
    Party party = Cases.party(study, name);
    elements.forEach(element -> element.setParty(party));
    if (elements.stream().anyMatch(Supply.class::isInstance)) {
      party.setRole(PartyRole.SUPPLY);
    }
  }

  /** Gives a group one of the network's spectra, a converter's typical one, or {@link #NONE}. */
  public static void setSpectrum(Network network, String group, String name) {
    List<SpectrumSource> sources =
        group(network, group).stream()
            .filter(SpectrumSource.class::isInstance)
            .map(SpectrumSource.class::cast)
            .toList();
    if (sources.isEmpty()) {
      throw new BadInputException(tr("no element of \"{0}\" takes a spectrum.", group));
    }
    SourceSpectrum spectrum = name.equalsIgnoreCase(NONE) ? null : spectrum(network, name);
    sources.forEach(source -> source.setSpectrum(spectrum));
  }

  /** The names that {@link #setSpectrum} takes. */
  public static List<String> spectra(Network network) {
    return Stream.of(
            Stream.of(NONE),
            network.getSpectra().stream().map(Named::getName),
            Stream.of(Converter.values()).map(Converter::id))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private static SourceSpectrum spectrum(Network network, String name) {
    return named(network.getSpectra(), name)
        .or(
            () ->
                Stream.of(Converter.values())
                    .filter(kind -> kind.id().equalsIgnoreCase(name))
                    .findFirst()
                    .map(kind -> kind.spectrumIn(network)))
        .orElseThrow(
            () ->
                new BadInputException(
                    tr("\"{0}\" is not one of {1}.", Texts.excerpt(name), spectra(network))));
  }

  /**
   * An element that was not imported goes by its whole name, in the class {@code *}, which holds
   * every element.
   */
  private static List<Element> group(Network network, String group) {
    int dot = group.indexOf('.');
    if (dot < 1) {
      throw new BadInputException(
          tr("\"{0}\" is not a group of elements such as load.^67.", Texts.excerpt(group)));
    }
    String prefix =
        group.startsWith("*.") ? "" : group.substring(0, dot + 1).toLowerCase(Locale.ROOT);
    NamePattern pattern = new NamePattern(group.substring(dot + 1));
    List<Element> found =
        network.getElements().stream()
            .filter(
                one ->
                    one.getName().startsWith(prefix)
                        && pattern.isIn(one.getName().substring(prefix.length())))
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          tr("no element of the network fits \"{0}\".", Texts.excerpt(group)));
    }
    return found;
  }

  private static <T extends Named> Optional<T> named(List<T> parts, String name) {
    return parts.stream().filter(part -> part.getName().equalsIgnoreCase(name)).findFirst();
  }
}
