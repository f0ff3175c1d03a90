package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.model.pcc.ShortCircuit;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;

/** The checked values of some declared parameters, with their defaults filled in. */
public final class Parameters {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,3})(?:-(\\d{1,3}))?");

  /** By which stated values are off in one Monte Carlo sample. */
  private record Factors(double capacitance, double inductance, double impedance) {}

  private final Map<String, Parameter> declared;
  private final Map<String, String> values;
  private final Factors factors;

  private Parameters(Map<String, Parameter> declared, Map<String, String> values, Factors factors) {
    this.declared = declared;
    this.values = values;
    this.factors = factors;
  }

  /**
   * Checks what was given against what is declared.
   *
   * @throws BadInputException for an unknown name, a bad value or a missing one
   */
  public Parameters(List<Parameter> declarations, Map<String, String> given) {
    this(new LinkedHashMap<>(), new LinkedHashMap<>(), new Factors(1, 1, 1));
    declarations.forEach(parameter -> declared.put(parameter.name(), parameter));
    for (String name : given.keySet()) {
      if (!declared.containsKey(name)) {
        throw new BadInputException(
            declared.isEmpty()
                ? tr("there is no parameter \"{0}\", nor any other.", name)
                : tr("there is no parameter \"{0}\". There are: {1}.", name, declared.keySet()));
      }
    }
    for (Parameter parameter : declarations) {
      String value = given.getOrDefault(parameter.name(), parameter.fallback()).strip();
      if (!value.isEmpty()) {
        parameter.check(value);
        values.put(
            parameter.name(),
            parameter.choices().stream().filter(value::equalsIgnoreCase).findFirst().orElse(value));
      } else if (parameter.required()) {
        throw new BadInputException(
            tr(
                "a parameter is missing. Give it with {0}. {1}",
                SettingName.parameter(parameter.name()).written(parameter.syntax()),
                parameter.description()));
      }
    }
  }

  /** Whether the parameter has a value. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Every value as text, in the order declared. */
  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** A text or a choice; empty if there is no value. */
  public String text(String name) {
    return values.getOrDefault(name, "");
  }

  /** A quantity, in its declared unit. */
  public double quantity(String name) {
    return Quantities.parse(text(name), Objects.requireNonNull(declared.get(name), name).unit())
        .orElseThrow();
  }

  /** A set of orders; empty if there is no value. */
  public SortedSet<Integer> orders(String name) {
    return has(name) ? parseOrders(text(name), name) : new TreeSet<>();
  }

  /**
   * A capacitor bank, with this sample's errors of its parts.
   *
   * @param nominalFrequency 0 if it is not known, which refuses a bank given by its capacitance
   */
  public Bank bank(String name, double nominalFrequency) {
    return Bank.of(BankText.rating(text(name), name), nominalFrequency)
        .offBy(factors.capacitance(), factors.inductance());
  }

  /** What these say of the site's banks. */
  public StatedBanks banks() {
    return new StatedBanks(this);
  }

  /** A short-circuit power in volt-amperes, at its angle. */
  public Phasor shortCircuit(String name) {
    ShortCircuit stated = BankText.shortCircuit(text(name), name);
    return Phasor.polarDegrees(stated.getPower(), stated.getAngle()).times(1 / factors.impedance());
  }

  /**
   * These, with each bank's capacitance and inductance and each short-circuit impedance off by a
   * factor: one sample of their tolerances.
   */
  public Parameters offBy(double capacitance, double inductance, double impedance) {
    return new Parameters(declared, values, new Factors(capacitance, inductance, impedance));
  }

  /** The one of {@code parties} that is meant, or nothing for {@code false}. */
  public Optional<String> party(String name, List<String> parties) {
    String value = text(name);
    if (parties.contains(value)) {
      return Optional.of(value);
    }
    if (value.isEmpty() || value.equalsIgnoreCase("false")) {
      return Optional.empty();
    }
    if (value.equalsIgnoreCase("true") && parties.size() == 1) {
      return Optional.of(parties.get(0));
    }
    throw new BadInputException(
        name, tr("\"{0}\" does not say which party. Give false, or one of: {1}.", value, parties));
  }

  /** Reads orders such as {@code 1,3,5} or {@code 2-25}, blaming {@code place} for a fault. */
  public static SortedSet<Integer> parseOrders(String text, String place) {
    SortedSet<Integer> orders = new TreeSet<>();
    for (String item : text.strip().split("[,;\\s]+", -1)) {
      Matcher range = RANGE.matcher(item);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (first < 1 || last < first) {
        throw new BadInputException(
            place, tr("\"{0}\" is not a list of orders such as 1,3,5 or 2-25.", text));
      }
      IntStream.rangeClosed(first, last).forEach(orders::add);
    }
    return orders;
  }
}
