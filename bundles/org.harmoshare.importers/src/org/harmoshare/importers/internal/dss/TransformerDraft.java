package org.harmoshare.importers.internal.dss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.Script;
import org.jspecify.annotations.Nullable;

/** What the properties of a transformer, or of its code, have made of it so far. */
final class TransformerDraft {
  private static final int MOST_WINDINGS = 8;

  /** One winding. */
  static final class Side {
    @Nullable Property bus;
    boolean delta;
    double kilovolts = 12.47;
    double kva = 1000;
    double tap = 1;
    double resistance = 0.2;
    double neutralResistance = -1;
    double neutralReactance;
    double lowestTap = 0.9;
    double highestTap = 1.1;
    int taps = 32;

    /** The serial number of the value that last set its tap. */
    int tapped;
  }

  final List<Side> sides = new ArrayList<>();
  int phases = 3;
  double noLoadLoss;
  double magnetising;
  double ppm = 1;
  boolean risingResistance;
  boolean leading;

  /** Between windings 1 and 2, 1 and 3, 2 and 3; or all pairs, if they were given as an array. */
  private double[] reactances = {7, 35, 30};

  private boolean hasReactance;
  private boolean byArray;
  private final Script script;
  private int active;

  TransformerDraft(Script script) {
    this.script = script;
    resize(2);
  }

  boolean hasReactance() {
    return hasReactance;
  }

  /** In percent, for each pair of windings. */
  double[] reactances() {
    double[] pairs = new double[sides.size() * (sides.size() - 1) / 2];
    boolean named = byArray || sides.size() <= 3;
    Arrays.setAll(
        pairs,
        pair ->
            pair < reactances.length && (pair == 0 || (hasReactance && named))
                ? reactances[pair]
                : 30);
    return pairs;
  }

  void take(Property one) {
    switch (one.name()) {
      case "phases" -> phases = one.whole(1, 3);
      case "windings" -> resize(one.whole(2, MOST_WINDINGS));
      case "wdg" -> active = one.whole(1, sides.size()) - 1;
      case "buses", "conns", "kvs", "kvas", "taps", "%rs" -> each(one);
      case "xhl", "x12" -> reactance(0, one);
      case "xht", "x13" -> reactance(1, one);
      case "xlt", "x23" -> reactance(2, one);
      case "xscarray" -> {
        reactances = Arrays.copyOf(one.numbers(), Math.max(3, one.numbers().length));
        hasReactance = true;
        byArray = true;
      }
      case "%loadloss" ->
          sides.subList(0, 2).forEach(side -> side.resistance = one.notNegative() / 2);
      case "%noloadloss" -> noLoadLoss = one.notNegative();
      case "%imag" -> magnetising = one.notNegative();
      case "ppm_antifloat" -> ppm = Math.abs(one.number());
      case "xrconst" -> risingResistance = one.yes();
      case "leadlag" -> leading = one.word().matches("le.*|e.*");
      case "xfmrcode" -> code(one);
      case "", "(open)", "basefreq" -> {}
      default -> winding(active, one.name(), one);
    }
  }

  private void each(Property array) {
    List<Property> items = array.items();
    String name =
        array.name().equals("buses") ? "bus" : array.name().substring(0, array.name().length() - 1);
    for (int w = 0; w < Math.min(items.size(), sides.size()); w++) {
      winding(w, name, items.get(w));
    }
    active = sides.size() - 1;
  }

  private void winding(int index, String name, Property one) {
    Side side = sides.get(index);
    switch (name) {
      case "bus" -> side.bus = one;
      case "conn" -> side.delta = one.delta();
      case "kv" -> side.kilovolts = one.positive();
      case "kva" ->
          (one.name().equals("kva") && (index == 0 || sides.size() == 2) ? sides : List.of(side))
              .forEach(each -> each.kva = one.positive());
      case "tap" -> {
        side.tap = one.positive();
        side.tapped = one.serial();
      }
      case "%r" -> side.resistance = one.notNegative();
      case "rneut" -> side.neutralResistance = one.number();
      case "xneut" -> side.neutralReactance = one.notNegative();
      case "mintap" -> side.lowestTap = one.positive();
      case "maxtap" -> side.highestTap = one.positive();
      case "numtaps" -> side.taps = one.whole(1, 1000);
      default -> throw one.unsupported();
    }
  }

  private void reactance(int pair, Property one) {
    reactances[pair] = one.positive();
    hasReactance = true;
  }

  /** A code gives all but the buses. */
  private void code(Property use) {
    List<@Nullable Property> buses = new ArrayList<>();
    sides.forEach(side -> buses.add(side.bus));
    resize(2);
    phases = 3;
    script.named("xfmrcode", use).before(use).forEach(this::take);
    for (int w = 0; w < Math.min(buses.size(), sides.size()); w++) {
      sides.get(w).bus = buses.get(w);
    }
    active = 0;
  }

  private void resize(int count) {
    sides.clear();
    active = 0;
    Stream.generate(Side::new).limit(count).forEach(sides::add);
  }
}
