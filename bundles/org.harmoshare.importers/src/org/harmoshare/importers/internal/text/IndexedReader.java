package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.util.List;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;

/** Reads an indexed text from any row on, with its plain spans parsed ahead on all cores. */
final class IndexedReader implements SampleReader {
  @FunctionalInterface
  interface Parser {
    /** By channel; none if some cell is not plain after all. */
    double[][] of(SampleIndex.Block block) throws IOException;
  }

  private final List<SampleIndex.Block> blocks;
  private final SampleIndex.Others others;
  private final Ahead<double[][]> ahead;
  private SampleReader current = (block, offset, count) -> {};
  private int next;
  private long toSkip;
  private long left;

  IndexedReader(
      List<SampleIndex.Block> blocks, long first, Parser parser, SampleIndex.Others others) {
    this.blocks = blocks;
    this.others = others;
    while (next + 1 < blocks.size() && blocks.get(next + 1).first() <= first) {
      next++;
    }
    toSkip = first - blocks.get(next).first();
    ahead =
        new Ahead<>(
            next,
            blocks.size(),
            i -> blocks.get(i).plain() ? parser.of(blocks.get(i)) : new double[0][]);
  }

  @Override
  public void read(double[][] block, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      while (left == 0) {
        open(blocks.get(next++));
      }
      int part = (int) Math.min(left, count - done);
      current.read(block, offset + done, part);
      left -= part;
      done += part;
    }
  }

  @Override
  public void close() throws IOException {
    ahead.close();
    current.close();
  }

  private void open(SampleIndex.Block block) throws IOException {
    current.close();
    double[][] values = ahead.next();

    current =
        values.length > 0
            ? Segment.of(0, 1, values).samples().open(toSkip)
            : others.open(block.span(), toSkip);
    left = block.rows() - toSkip;
    toSkip = 0;
  }
}
