package org.harmoshare.model.identity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Party;
import org.jspecify.annotations.Nullable;

/**
 * The id of each named part, and the alias of each party. A part that has none yet, or has a copy
 * of another's, goes by the one that {@link #assign} would give it.
 */
public final class Identities {
  private Identities() {}

  /** Unique within its case. */
  public static String id(Named part) {
    return Objects.requireNonNull(ids(EcoreUtil.getRootContainer(part)).get(part));
  }

  /** The id of each party, by its name. */
  public static Map<String, String> partyIds(Case study) {
    Map<Named, String> ids = ids(study);
    return byName(study, party -> Objects.requireNonNull(ids.get(party)));
  }

  /** The alias of each party, by its name. */
  public static Map<String, String> aliases(Case study) {
    return byName(study, distinct(study.getParties(), Party::getAlias, Identities::newAlias)::get);
  }

  /** Writes them all into the case, so that no later change moves them. */
  public static void assign(Case study) {
    keep(ids(study), Named::getId, Named::setId);
    List<Party> parties = study.getParties();
    keep(
        distinct(parties, Party::getAlias, Identities::newAlias), Party::getAlias, Party::setAlias);
  }

  private static Map<Named, String> ids(EObject root) {
    List<Named> parts = new ArrayList<>();
    for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(root)); all.hasNext(); ) {
      if (all.next() instanceof Named named) {
        parts.add(named);
      }
    }
    return distinct(parts, Named::getId, Identities::numbered);
  }

  /** The first to state a text keeps it. The others take the first free one of their own series. */
  private static <T> Map<T, String> distinct(
      List<T> parts, Function<T, @Nullable String> stated, BiFunction<T, Integer, String> series) {
    Map<T, String> texts = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<T> lacking = new ArrayList<>();
    for (T part : parts) {
      String own = stated.apply(part);
      if (own != null && taken.add(own)) {
        texts.put(part, own);
      } else {
        lacking.add(part);
      }
    }
    // By the first text of each series, so that a large feeder's ids take no longer than its size.
    Map<String, Integer> reached = new HashMap<>();
    for (T part : lacking) {
      int number = reached.getOrDefault(series.apply(part, 1), 1);
      while (!taken.add(series.apply(part, number))) {
        number++;
      }
      reached.put(series.apply(part, 1), number);
      texts.put(part, series.apply(part, number));
    }
    return texts;
  }

  private static String numbered(Named part, int number) {
    return part.eClass().getName().toLowerCase(Locale.ROOT) + "-" + number;
  }

  private static String newAlias(Party party, int number) {
    return number == 1 ? party.getName() : party.getName() + " " + number;
  }

  /** Setting a value that it already has would still count as an edit. */
  private static <T> void keep(
      Map<T, String> texts, Function<T, @Nullable String> get, BiConsumer<T, String> set) {
    texts.forEach(
        (part, text) -> {
          if (!text.equals(get.apply(part))) {
            set.accept(part, text);
          }
        });
  }

  private static Map<String, String> byName(Case study, Function<Party, @Nullable String> text) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Party party : study.getParties()) {
      texts.putIfAbsent(party.getName(), Objects.requireNonNull(text.apply(party)));
    }
    return texts;
  }
}
