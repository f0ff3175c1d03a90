package org.harmoshare.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.SourceSpectrum;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.network.diagram.OneLineDiagram;

/**
 * Times a utility's feeder: those of the scripts that are named, or else invented ones of growing
 * size.
 */
public final class FeederBenchmark {
  private static final int RUNS = 5;

  private FeederBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println(
        "| Feeder | Nodes | Import | Load flow, 49 orders and four parties | With the scan | A frame of a pan |");
    for (int buses : arguments.length > 1 ? List.<Integer>of() : List.of(500, 2000, 8000)) {
      measure(Files.writeString(Path.of(arguments[0], buses + "-poles.dss"), invented(buses)));
    }
    Stream.of(arguments).skip(1).map(Path::of).forEach(FeederBenchmark::measure);
  }

  private static void measure(Path script) {
    Engine engine = Engine.create();
    Supplier<Case> read = () -> engine.importNetwork(script, warning -> {}, Progress.NONE);
    double importing = Stopwatch.median(RUNS, read::get);
    Case study = read.get();
    Network network = study.getNetwork();
    network.setPcc(network.getBuses().get(1));
    // Every load makes every order, so that no part of the work is left out.
    SourceSpectrum full = PccFactory.eINSTANCE.createSourceSpectrum();
    full.setName("every order");
    network.getSpectra().add(full);
    for (int order = 2; order <= 50; order++) {
      org.harmoshare.model.pcc.Harmonic one = PccFactory.eINSTANCE.createHarmonic();
      one.setOrder(order);
      one.setMagnitude(10.0 / order);
      full.getHarmonics().add(one);
    }
    int count = 0;
    for (Element element : network.getElements()) {
      if (element instanceof FeederLoad load) {
        load.setSpectrum(full);
        load.setParty(Cases.party(study, "party " + count++ % 4));
      }
    }
    double orders =
        Stopwatch.median(
            RUNS,
            () -> {
              Circuit circuit = Circuit.of(study);
              IntStream.rangeClosed(2, 50).parallel().mapToObj(circuit::solveEachPhase).toList();
            });
    double whole = Stopwatch.median(3, () -> NetworkResult.of(study, Set.of()));
    NetworkResult solved = NetworkResult.of(study, Set.of());
    OneLineDiagram map = OneLineDiagram.of(study, solved, OneLineDiagram.Marks.NONE);
    double frame = Stopwatch.median(51, () -> map.image(900, 600, 1));
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.2f s | %.2f s | %.2f s | %.0f ms |%n",
        script.getFileName(),
        solved.circuit().nodeCount(),
        importing,
        orders,
        whole,
        1000 * frame);
  }

  /** A three-phase tree, with a load on one phase of each pole. */
  private static String invented(int poles) {
    Random random = new Random(poles);
    StringBuilder script = new StringBuilder("new circuit.c basekv=13.8 bus1=p0\n");
    for (int pole = 1; pole < poles; pole++) {
      script.append(
          String.format(
              Locale.ROOT,
              "new line.l%d p%d p%d length=0.02 units=km%n",
              pole,
              Math.max(0, pole - random.nextInt(1, 30)),
              pole));
      script.append(
          String.format(
              Locale.ROOT,
              "new load.h%d bus1=p%d.%d phases=1 kv=7.97 kw=%f%n",
              pole,
              pole,
              1 + pole % 3,
              5000.0 / poles));
    }
    return script.toString();
  }
}
