package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;

/**
 * The stretches of one recording with the bank off and on, around one switching. Times are seconds
 * from its start.
 */
record Switching(double offFrom, double offTo, double onFrom, double onTo) {
  /** A search stops at so many. */
  static final int MOST = 20;

  private static final String TIME = "(\\d+(?:\\.\\d+)?)";
  private static final Pattern FORM = Pattern.compile(TIME + "-" + TIME + "/" + TIME + "-" + TIME);

  /** From the steady stretches on each side, to a hundredth of a second. */
  static Switching of(double from, double begins, double ends, double until, boolean on) {
    double[] at =
        DoubleStream.of(from, begins, ends, until)
            .map(time -> Math.round(100 * time) / 100.0)
            .toArray();
    return on
        ? new Switching(at[0], at[1], at[2], at[3])
        : new Switching(at[2], at[3], at[0], at[1]);
  }

  /** Reads {@code 0-1.6/2.2-3.8}, with a semicolon between switchings. */
  static List<Switching> parse(String text) {
    List<Switching> switchings = new ArrayList<>();
    for (String item : text.replaceAll("\\s", "").replace(',', '.').split(";")) {
      Matcher times = FORM.matcher(item);
      if (!times.matches()) {
        throw new BadInputException(
            "intervals", tr("\"{0}\" is not OFF/ON in seconds, such as 0-1.6/2.2-3.8.", item));
      }
      double[] at =
          IntStream.rangeClosed(1, 4)
              .mapToDouble(group -> Double.parseDouble(times.group(group)))
              .toArray();
      switchings.add(new Switching(at[0], at[1], at[2], at[3]));
    }
    return switchings;
  }
}
