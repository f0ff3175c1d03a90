package org.harmoshare.cli.internal;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.harmoshare.signal.Phasor;

/**
 * A capacitor-switching test as the field would give it, with each source of error drawn as
 * docs/uncertainty.md declares.
 */
record FieldTest(
    NortonCircuit circuit,
    Random random,
    double noise,
    Map<String, Phasor> gains,
    double statedFarads) {
  static FieldTest random(Random random, double noise, double transformerClass, double tolerance) {
    NortonCircuit circuit =
        NortonCircuit.random(
            random,
            (random.nextBoolean() ? 50 : 60) + random.nextDouble(-0.1, 0.1),
            random.nextInt(1, 4));
    Map<String, Phasor> gains = new HashMap<>();
    DoubleUnaryOperator within = bound -> bound * random.nextDouble(-1, 1);
    circuit
        .capture(false, -1)
        .headers()
        .forEach(
            header ->
                gains.put(
                    header,
                    Phasor.polar(
                        1 + within.applyAsDouble(transformerClass / 100),
                        within.applyAsDouble(0.018 * transformerClass))));
    return new FieldTest(
        circuit,
        random,
        noise,
        gains,
        circuit.farads() / (1 + within.applyAsDouble(tolerance / 100)));
  }

  Synthetic metered(NortonCircuit state, boolean switched) {
    return state.capture(switched, -1).through(gains);
  }

  String capture(boolean switched) {
    return metered(circuit, switched)
        .csv(4000, 800, random.nextDouble(), () -> noise * random.nextGaussian());
  }

  /** Whole seconds at 4 kHz. The circuit and the bank may change every twentieth of a second. */
  String recording(
      double seconds, DoubleFunction<NortonCircuit> stateAt, DoublePredicate switchedAt) {
    StringBuilder text = new StringBuilder();
    for (int slice = 0; slice < 20 * seconds; slice++) {
      double time = slice / 20.0;
      String part =
          metered(stateAt.apply(time), switchedAt.test(time))
              .csv(4000, 200, time, () -> noise * random.nextGaussian());
      text.append(part, slice == 0 ? 0 : part.indexOf('\n') + 1, part.length());
    }
    return text.toString();
  }

  String settings() {
    return "--method capacitor-switching --set probe-includes-capacitor=false --set capacitor="
        + statedFarads
        + "F";
  }

  double truth(JsonObject share) {
    int party = Integer.parseInt(share.get("party").getAsString().substring(1));
    int order = share.get("order").getAsInt();
    return share.get("quantity").getAsString().equals("voltage")
        ? circuit.voltageShare(party, order)
        : circuit.currentShare(party, order);
  }
}
