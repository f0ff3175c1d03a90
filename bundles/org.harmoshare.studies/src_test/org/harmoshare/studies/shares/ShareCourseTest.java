package org.harmoshare.studies.shares;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

class ShareCourseTest {
  /**
   * Two readings in hour 0 and one in hour 1, of 1, 3 and 2 V. The party's part is 1 V throughout.
   */
  private static final class Night implements PeriodShares.Course {
    @Override
    public double[] times() {
      return new double[] {0, 1800, 3600};
    }

    @Override
    public Timeline timeline() {
      throw new UnsupportedOperationException();
    }

    @Override
    public double period() {
      return 1800;
    }

    @Override
    public double[] voltages(String phase, int order) {
      return order == 1 ? new double[] {100, 100, 100} : new double[] {1, 3, 2};
    }

    @Override
    public Phasor[] parts(Share.Key key) {
      return new Phasor[] {new Phasor(1, 0), new Phasor(3, 0), new Phasor(2, 0)};
    }

    @Override
    public int[] states() {
      return new int[3];
    }
  }

  @Test
  void anHoursShareWeighsItsReadingsByTheirSquaredVoltage() {
    ShareCourse course = new ShareCourse(new Night(), "A");
    assertArrayEquals(
        new double[] {40, 50, Double.NaN},
        Arrays.copyOf(course.byHour(List.of(5), "Mill"), 3),
        1e-9);
    assertArrayEquals(new double[] {1, 1, 1}, course.contribution(List.of(5), "Mill"), 1e-9);
  }
}
