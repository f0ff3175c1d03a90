package org.harmoshare.network.internal.elements;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.ElementKinds;
import org.harmoshare.model.editing.ElementKinds.Sign;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.ImpedancePoint;
import org.harmoshare.network.Problem;
import org.harmoshare.network.internal.nodal.Tone;

/** Finds what is wrong with the data of one part of a network. */
public final class ElementCheck {
  /** Taps and utilisation voltages differ from nominal by less than this. */
  private static final double MISMATCH = 0.15;

  private static final int HIGHEST_ORDER = 200;

  private final EObject subject;
  private final List<Problem> problems;

  /** It adds to those problems. */
  public ElementCheck(EObject subject, List<Problem> problems) {
    this.subject = subject;
    this.problems = problems;
  }

  /** Checks an element, and returns its model if its data make one. */
  public static Optional<Model> of(Element element, Models models, List<Problem> problems) {
    ElementCheck check = new ElementCheck(element, problems);
    int before = problems.size();
    check.numbers(element);
    String unjoined =
        element instanceof Branch
            ? tr("it must join two different buses.")
            : tr("it is on no bus.");
    if (element instanceof Branch branch
        ? branch.getFrom() == null || branch.getTo() == null
        : Cases.buses(element).isEmpty()) {
      check.fail(unjoined);
      return Optional.empty();
    }
    try {
      Model model = models.of(element);
      // Named conductors may join two nodes of one bus.
      boolean loops = element instanceof Branch branch && branch.getFrom().equals(branch.getTo());
      check.require(!loops || !model.isBalanced(), unjoined);
      model.check(check);
      // Whatever else is wrong shows in its admittance.
      if (problems.size() == before
          && Cases.buses(element).stream().allMatch(bus -> bus.getNominalVoltage() > 0)) {
        double[] admittance = model.admittance(Tone.passive(2)).data;
        check.require(
            Arrays.stream(admittance).allMatch(Double::isFinite), tr("it has no impedance."));
      }
      return Optional.of(model);
    } catch (BadInputException e) {
      check.fail(Texts.describe(e));
      return Optional.empty();
    }
  }

  /** Every number of a part, and of what it holds, but for its harmonics and its points. */
  public void numbers(EObject part) {
    part.eClass().getEAllAttributes().forEach(attribute -> number(part, attribute));
    part.eContents().stream()
        .filter(held -> !(held instanceof Harmonic || held instanceof ImpedancePoint))
        .forEach(this::numbers);
  }

  /** A number must have the sign that pcc.ecore states. */
  public void number(EObject part, EAttribute attribute) {
    if (part.eGet(attribute) instanceof Double value) {
      Sign sign = ElementKinds.sign(attribute);
      if (!Double.isFinite(value) || (value < 0 && sign != Sign.ANY)) {
        fail(
            tr(
                "{0} cannot be {1}.",
                Features.label(attribute), Quantities.format(value, Features.unit(attribute))));
      } else if (value == 0 && sign == Sign.POSITIVE) {
        fail(tr("{0} must be above zero.", Features.label(attribute)));
      }
    }
  }

  public void harmonics(List<Harmonic> harmonics, int lowest) {
    Set<Double> orders = new HashSet<>();
    for (Harmonic one : harmonics) {
      require(
          (one.getOrder() >= lowest || one.getFraction() > 0)
              && one.getOrder() >= 0
              && one.getOrder() <= HIGHEST_ORDER
              && one.getFraction() >= 0
              && one.getFraction() < 1
              && orders.add(one.getOrder() + one.getFraction()),
          tr(
              "order {0} is repeated, or is not between {1} and {2}.",
              one.getOrder(), lowest, HIGHEST_ORDER));
      require(
          one.getMagnitude() >= 0 && Double.isFinite(one.getMagnitude() + one.getAngle()),
          tr("the magnitude at order {0} cannot be {1}.", one.getOrder(), one.getMagnitude()));
    }
  }

  /** A rated voltage must be near that of its bus. */
  public void matches(double volts, Bus bus) {
    double nominal = bus.getNominalVoltage();
    if (nominal > 0 && !(Math.abs(volts / nominal - 1) <= MISMATCH)) {
      fail(
          tr(
              "its {0} does not match the {1} of bus \"{2}\".",
              Quantities.format(volts, "V"), Quantities.format(nominal, "V"), bus.getName()));
    }
  }

  /** At least one of the parts of an impedance must be given. */
  public void hasImpedance(double... parts) {
    require(Arrays.stream(parts).anyMatch(part -> part != 0), tr("it has no impedance."));
  }

  public void require(boolean condition, String cause) {
    if (!condition) {
      fail(cause);
    }
  }

  public void fail(String cause) {
    problems.add(new Problem(subject, cause));
  }
}
