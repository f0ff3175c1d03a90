package org.harmoshare.core.internal.conventions;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.Convention.Sign;
import org.harmoshare.signal.conventions.AngleReference;
import org.harmoshare.signal.conventions.CircuitOdds;
import org.jspecify.annotations.Nullable;

/**
 * A convention that a log might be in.
 *
 * @param convention with only the parts that are being decided
 * @param prior the points of {@link CircuitOdds} that it has before the data are seen
 * @param misfit those that the data of some meters add
 */
record Candidate(Convention convention, double prior, ToDoubleFunction<List<Integer>> misfit) {
  /**
   * The convention of each meter. They are taken to share one, unless a meter's own data speak
   * clearly against it.
   *
   * @param clear the points by which an unusual convention must beat every other, to be taken
   */
  static List<Convention> choose(
      List<Candidate> all,
      Convention stated,
      double clear,
      int meters,
      String source,
      List<String> warnings) {
    List<Candidate> open = all.stream().filter(one -> one.agreesWith(stated)).toList();
    List<Integer> each = IntStream.range(0, meters).boxed().toList();
    List<Convention> chosen = new ArrayList<>();
    for (int meter : each) {
      List<Integer> alone = List.of(meter);
      boolean apart = best(open, each).points(alone) > best(open, alone).points(alone) + clear;
      List<Integer> some = apart ? alone : each;
      Candidate best = best(open, some);
      List<Candidate> close =
          open.stream().filter(one -> one.points(some) < best.points(some) + clear).toList();
      Convention found = unstated(best.convention, stated);
      if (!describe(found).isEmpty()) {
        if (close.size() > 1) {
          throw refusal(source, close);
        }
        warnings.add(taken(source, found));
      }
      Candidate rival = best(all, some);
      if (rival.points(some) + clear < best.points(some)) {
        warnings.add(
            tr(
                "{0}: it is read in the convention that was stated, but its data fit this one better: {1}.",
                source, rival.withOptions()));
      }
      chosen.add(best.convention);
    }
    return chosen;
  }

  /** What the user is told of a convention that was found from the data. */
  static String taken(String source, Convention found) {
    return tr(
        "{0}: its data fit only this convention, in which it is read: {1}. It is the same as {2}. If the meter's manual says otherwise, state that in the same way.",
        source, describe(found), options(found));
  }

  private static BadInputException refusal(String source, List<Candidate> close) {
    return new BadInputException(
        source,
        tr(
            "its data do not tell which convention the meter uses, and the result depends on it. These fit: {0}. Look it up in the meter's manual and state it. If that is the usual one, check the probes' directions too.",
            close.stream().map(Candidate::withOptions).collect(Collectors.joining("; "))));
  }

  /** The first among equals. */
  private static Candidate best(List<Candidate> candidates, List<Integer> meters) {
    return Collections.min(candidates, Comparator.comparingDouble(one -> one.points(meters)));
  }

  private double points(List<Integer> meters) {
    return prior + misfit.applyAsDouble(meters);
  }

  private boolean agreesWith(Convention stated) {
    return agree(convention.reference(), stated.reference())
        && agree(convention.angles(), stated.angles())
        && agree(convention.reactive(), stated.reactive());
  }

  private static boolean agree(@Nullable Enum<?> one, @Nullable Enum<?> other) {
    return one == null || other == null || one == other;
  }

  private static Convention unstated(Convention all, Convention stated) {
    return new Convention(
        null,
        stated.reference() == null ? all.reference() : null,
        stated.angles() == null ? all.angles() : null,
        stated.reactive() == null ? all.reactive() : null,
        null);
  }

  private String withOptions() {
    String words = describe(convention);
    return (words.isEmpty() ? tr("the usual one") : words) + " (" + options(convention) + ")";
  }

  /** How it differs from the usual one. */
  private static String describe(Convention convention) {
    List<String> parts = new ArrayList<>();
    AngleReference reference = convention.reference();
    if (reference != null && reference != AngleReference.FIRST_VOLTAGE) {
      parts.add(
          switch (reference) {
            case OWN_CHANNEL ->
                tr("each harmonic is measured from the fundamental of its own channel");
            case CURRENT_LESS_VOLTAGE ->
                tr("a current is logged as its own angle less that of its voltage");
            case VOLTAGE_LESS_CURRENT ->
                tr("a current is logged as the angle of its voltage less its own");
            default -> tr("each harmonic is measured from the voltage of its own phase");
          });
    }
    if (convention.angles() == Sign.LAG_POSITIVE) {
      parts.add(tr("a lagging angle is positive"));
    }
    if (convention.reactive() == Sign.LEAD_POSITIVE) {
      parts.add(tr("the reactive power of a leading current is positive"));
    }
    return String.join(", ", parts);
  }

  private static String options(Convention convention) {
    List<String> options = new ArrayList<>();
    add(options, Convention.REFERENCE, convention.reference());
    add(options, Convention.ANGLES, convention.angles());
    add(options, Convention.REACTIVE, convention.reactive());
    return String.join(" ", options);
  }

  private static void add(List<String> options, String name, @Nullable Enum<?> part) {
    if (part != null) {
      options.add(SettingName.option(name).at(Convention.choice(part)).toString());
    }
  }
}
