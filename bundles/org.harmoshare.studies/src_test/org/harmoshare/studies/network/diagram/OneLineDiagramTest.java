package org.harmoshare.studies.network.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Shunt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OneLineDiagramTest {
  /** Radial feeders, loops and islands alike. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void everyPartOfARandomNetworkIsOnThePageAndNoElementHidesAnother(int seed) {
    Random random = new Random(seed);
    Case study = PccFactory.eINSTANCE.createCase();
    study.setNetwork(PccFactory.eINSTANCE.createNetwork());
    List<Bus> buses = study.getNetwork().getBuses();
    IntStream.range(0, 6).forEach(i -> buses.add(PccFactory.eINSTANCE.createBus()));
    study.getNetwork().setPcc(buses.get(0));
    List<Element> elements = study.getNetwork().getElements();
    for (int i = 0; i < 6; i++) {
      int from = random.nextInt(6);
      Line line = PccFactory.eINSTANCE.createLine();
      line.setFrom(buses.get(from));
      line.setTo(buses.get((from + 1 + random.nextInt(5)) % 6));
      Shunt shunt =
          i == 0 ? PccFactory.eINSTANCE.createSupply() : PccFactory.eINSTANCE.createPowerLoad();
      shunt.setBus(buses.get(i == 0 ? 0 : random.nextInt(6)));
      elements.addAll(List.of(line, shunt));
    }
    OneLineDiagram diagram = OneLineDiagram.of(study, null, OneLineDiagram.Marks.NONE);
    Map<Named, Rectangle2D> bounds = diagram.bounds();
    assertEquals(buses.size() + elements.size(), bounds.size());
    Rectangle2D page = new Rectangle2D.Double(0, 0, diagram.width(), diagram.height());
    assertTrue(bounds.values().stream().allMatch(page::contains));
    for (Element one : elements) {
      assertEquals(
          List.of(one),
          elements.stream()
              .filter(other -> bounds.get(one).intersects(bounds.get(other)))
              .toList());
    }
  }
}
