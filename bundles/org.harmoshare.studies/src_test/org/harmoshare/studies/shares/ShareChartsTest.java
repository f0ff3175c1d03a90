package org.harmoshare.studies.shares;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.charts.Palette;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

class ShareChartsTest {
  private final Case study = PccFactory.eINSTANCE.createCase();

  private static Share share(String party, int order, Phasor part, Phasor total) {
    double percent = 100 * part.times(total.conjugate()).re() / total.absSquared();
    return new Share(
        new Share.Key(Quantity.VOLTAGE, "A", order, party),
        percent,
        new Share.Projection(part, total),
        new Share.Trust(Verdict.RELIABLE, "", percent - 2, percent + 3, List.of()),
        List.of());
  }

  private final ShareTable table =
      ShareTable.of(
              List.of(
                  share("=Mill", 5, new Phasor(30, 80), new Phasor(0, 100)),
                  share("Store", 5, new Phasor(-30, 20), new Phasor(0, 100)),
                  Share.undetermined(new Share.Key(Quantity.VOLTAGE, "A", 7, "=Mill"), "")))
          .get(0);

  @Test
  void aBarCarriesItsIntervalAndAnUndeterminedShareIsNoZero() {
    assertEquals(
        List.of("'=Mill\th5\t80\t78\t83", "'=Mill\th7\t", "Store\th5\t20\t18\t23", "Store\th7\t"),
        ShareCharts.bars(table, false, new Palette(study), "").table().lines().skip(1).toList());
  }

  @Test
  void phasorsAreTurnedSoThatTheTotalLiesAlongTheAxis() {
    String points = ShareCharts.phasors(table, 5, new Palette(study), "").orElseThrow().table();
    assertTrue(
        points.contains("Mill 80.0 %\t80\t-30\n") && points.contains("Store 20.0 %\t20\t30\n"),
        points);
    assertTrue(ShareCharts.phasors(table, 7, new Palette(study), "").isEmpty());
  }

  @Test
  void aPartyIsDrawnInTheColourOfItsPlaceInTheCaseWhateverItIsCalled() {
    Stream.of("Store", "=Mill").forEach(name -> Cases.party(study, name));
    BufferedImage image = ShareCharts.bars(table, false, new Palette(study), "").image(400, 300, 1);
    Map<Integer, Long> pixels =
        Arrays.stream(image.getRGB(0, 0, 400, 300, null, 0, 400))
            .boxed()
            .collect(Collectors.groupingBy(rgb -> rgb, Collectors.counting()));
    // The bars are as 80 to 20, and the legend adds a little of each colour.
    assertEquals(
        4,
        pixels.get(Palette.series(1).getRGB()) / (double) pixels.get(Palette.series(0).getRGB()),
        0.5);
  }
}
