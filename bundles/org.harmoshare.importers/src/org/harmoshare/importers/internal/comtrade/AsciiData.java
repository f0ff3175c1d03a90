package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.base.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.ByteLines;
import org.harmoshare.importers.internal.Pieces;

/**
 * A DAT section of text. It is checked whole when opened, and indexed so that reading can start
 * anywhere.
 */
final class AsciiData implements Data {
  private static final int INDEX_STEP = 4096;

  private final Configuration configuration;
  private final Pieces file;
  private final List<ByteLines.Mark> index = new ArrayList<>();
  private long length;

  /** The section starts at a byte and a line of the file. */
  AsciiData(Source source, Configuration configuration, Pieces file, ByteLines.Mark start)
      throws IOException {
    this.configuration = configuration;
    this.file = file;
    int fields = 2 + configuration.analogues().size();
    double[][] one = new double[fields][1];
    double size = (double) file.size();
    try (ByteLines lines = new ByteLines(file, start)) {
      for (ByteLines.Mark mark = lines.mark(); lines.next(); mark = lines.mark()) {
        if (lines.split(',') < fields + Math.min(1, configuration.statuses())
            || (!lines.isEnded() && length + 1 < configuration.declared())) {
          if (lines.isEnded() && lines.next()) {
            throw new BadInputException(
                tr("{0}, line {1}", file, mark.line() + 1),
                tr("the row has too few values for its {0} channels.", fields - 2));
          }
          break;
        }
        if (length++ % INDEX_STEP == 0) {
          index.add(mark);
          source.progress(mark.offset() / size);
        }
        parse(lines, one, 0);
      }
    }
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public Segment.Samples samples() {
    return first -> reader(first, false);
  }

  @Override
  public Segment.Samples stamps() {
    return first -> reader(first, true);
  }

  private SampleReader reader(long first, boolean stamps) throws IOException {
    ByteLines lines = new ByteLines(file, index.get((int) (first / INDEX_STEP)));
    return new SampleReader() {
      private long toSkip = first % INDEX_STEP;

      @Override
      public void read(double[][] block, int offset, int count) throws IOException {
        for (long n = -toSkip; n < count; n++) {
          if (!lines.next()) {
            throw new EOFException();
          }
          if (n >= 0) {
            lines.split(',');
            if (stamps) {
              block[0][offset + (int) n] = number(lines, 1);
            } else {
              parse(lines, block, offset + (int) n);
            }
          }
        }
        toSkip = 0;
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  private void parse(ByteLines lines, double[][] block, int at) {
    for (int c = 0; c < configuration.analogues().size(); c++) {
      Configuration.Analogue analogue = configuration.analogues().get(c);
      double raw = number(lines, 2 + c);
      // A marker that lies well inside the channel's declared range is a real value.
      boolean missing =
          (raw == 99_999 && !configuration.from1991() && analogue.largest() <= 99_999)
              || (raw == 999_999 && analogue.largest() <= 1_000_000);
      block[c][at] = missing ? Double.NaN : analogue.gain() * raw + analogue.offset();
    }
  }

  private double number(ByteLines lines, int field) {
    double value = lines.number(field);
    if (Double.isNaN(value) && !lines.text(field).isEmpty()) {
      throw new BadInputException(
          tr("{0}, line {1}", file, lines.mark().line()),
          tr("\"{0}\" is not a number.", Texts.excerpt(lines.text(field))));
    }
    return value;
  }
}
