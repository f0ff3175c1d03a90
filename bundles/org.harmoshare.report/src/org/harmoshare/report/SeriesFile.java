package org.harmoshare.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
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
            write(result, out);
          }
          out.flush();
        });
  }

  private static void write(Allocation result, Writer out) throws IOException {
    String method = result.method().id();
    for (ShareHistory history : result.details().histories()) {
      Share.Key key = history.key();
      String order = key.order() == null ? "" : "-h" + key.order();
      String name = key.quantity().name().toLowerCase(Locale.ROOT) + "-share" + order;
      write(List.of(method, key.party(), key.phase(), name, "%"), history.points(), out);
    }
    for (Allocation.Timeline timeline : result.details().timelines()) {
      for (Series series : timeline.series().get()) {
        String name = series.measure().id();
        String unit = series.measure().unit();
        write(
            List.of(method, timeline.party(), timeline.phase(), name, unit), series.points(), out);
      }
    }
  }

  private static void write(List<String> labels, List<Series.Point> points, Writer out)
      throws IOException {
    for (Series.Point point : points) {
      List<Object> row = new ArrayList<>(labels);
      row.addAll(List.of(point.time(), point.value()));
      out.write(CsvText.line(row));
    }
  }
}
