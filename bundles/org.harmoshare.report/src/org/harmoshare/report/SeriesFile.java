package org.harmoshare.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Series;
import org.harmoshare.core.results.ShareHistory;

/** Writes the values over time as CSV, one row for each value. */
public final class SeriesFile {
  private static final String HEADER = "method,party,phase,series,unit,time,value\n";

  /** Tells an earlier file of these. */
  public static final UserFile.Kind KIND = UserFile.Kind.startingWith(HEADER);

  private SeriesFile() {}

  /**
   * Of all the results.
   *
   * @throws BadInputException if none has any
   */
  public static void write(List<Allocation> results, UserFile file) {
    if (results.stream()
        .allMatch(
            result ->
                result.details().timelines().isEmpty() && result.details().histories().isEmpty())) {
      throw new BadInputException(
          file.path().toString(), tr("this analysis gives no values over time."));
    }
    file.write(
        bytes -> {
          Writer out = new OutputStreamWriter(bytes, UTF_8);
          out.write(HEADER);
          for (Allocation result : results) {
            for (ShareHistory history : result.details().histories()) {
              Share.Key key = history.key();
              String name =
                  key.quantity().name().toLowerCase(Locale.ROOT)
                      + "-share"
                      + (key.order() == null ? "" : "-h" + key.order());
              for (Series.Point point : history.points()) {
                out.write(
                    CsvText.line(
                        List.of(
                            result.method().id(),
                            key.party(),
                            key.phase(),
                            name,
                            "%",
                            point.time(),
                            point.value())));
              }
            }
            for (Allocation.Timeline timeline : result.details().timelines()) {
              for (Series series : timeline.series().get()) {
                for (Series.Point point : series.points()) {
                  out.write(
                      CsvText.line(
                          List.of(
                              result.method().id(),
                              timeline.party(),
                              timeline.phase(),
                              series.measure().id(),
                              series.measure().unit(),
                              point.time(),
                              point.value())));
                }
              }
            }
          }
          out.flush();
        });
  }
}
