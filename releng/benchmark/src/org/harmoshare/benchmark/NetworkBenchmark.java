package org.harmoshare.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PowerLoad;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.studies.network.NetworkResult;

/** Times the whole of {@code solve}, on feeders with a growing number of buses. */
public final class NetworkBenchmark {
  private static final PccFactory MAKE = PccFactory.eINSTANCE;

  private NetworkBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| Buses | Loops | 50 orders, 10 parties | With the scan and its resonances |");
    for (int[] size : new int[][] {{50, 2}, {200, 10}, {200, 100}, {800, 40}, {3200, 40}}) {
      Case study = feeders(size[0], size[1]);
      double orders =
          Stopwatch.median(
              3,
              () -> {
                Circuit circuit = Circuit.of(study);
                IntStream.rangeClosed(1, 50).parallel().forEach(circuit::solve);
              });
      double whole = Stopwatch.median(3, () -> NetworkResult.of(study, Set.of()));
      System.out.printf(
          Locale.ROOT, "| %d | %d | %.2f s | %.2f s |%n", size[0], size[1], orders, whole);
    }
  }

  /** Ten parties' radial feeders, and ties between random buses. */
  private static Case feeders(int size, int loops) {
    Random random = new Random(size);
    Case study = MAKE.createCase();
    study.setNominalFrequency(60);
    study.setNetwork(MAKE.createNetwork());
    List<Bus> buses = study.getNetwork().getBuses();
    for (int i = 0; i < size; i++) {
      Bus bus = MAKE.createBus();
      bus.setName("bus " + i);
      bus.setNominalVoltage(13_800);
      buses.add(bus);
      if (i > 0) {
        Party party = Cases.party(study, "party " + i % 10);
        line(study, party, buses.get(Math.max(0, i - 10 * random.nextInt(1, 3))), bus);
        PowerLoad load = add(study, party, MAKE.createPowerLoad());
        load.setBus(bus);
        load.setActivePower(2e7 / size);
        CurrentSource source = add(study, party, MAKE.createCurrentSource());
        source.setBus(bus);
        for (int order = 2; order <= 50; order++) {
          source.getHarmonics().add(MAKE.createHarmonic());
          source.getHarmonics().get(order - 2).setOrder(order);
          source.getHarmonics().get(order - 2).setMagnitude(random.nextDouble());
        }
      }
    }
    for (int i = 0; i < loops; i++) {
      line(
          study,
          study.getParties().get(0),
          buses.get(random.nextInt(size / 2)),
          buses.get(random.nextInt(size / 2, size)));
    }
    Supply supply = add(study, study.getParties().get(0), MAKE.createSupply());
    supply.setBus(buses.get(0));
    supply.setShortCircuitPower(2e8);
    study.getNetwork().setPcc(buses.get(0));
    return study;
  }

  private static void line(Case study, Party party, Bus from, Bus to) {
    Line line = add(study, party, MAKE.createLine());
    line.setFrom(from);
    line.setTo(to);
    line.setLength(300);
    line.setResistancePerKm(0.2);
    line.setInductancePerKm(4e-4);
    line.setCapacitancePerKm(3e-7);
  }

  private static <T extends Element> T add(Case study, Party party, T element) {
    element.setName("element " + study.getNetwork().getElements().size());
    element.setParty(party);
    study.getNetwork().getElements().add(element);
    return element;
  }
}
