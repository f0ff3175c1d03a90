package org.harmoshare.importers.internal.comtrade;

import java.util.List;
import org.harmoshare.core.recording.Channel;

/**
 * What a CFG section says.
 *
 * @param statuses the names of the status channels
 * @param rates empty where the data's own stamps give the time
 * @param declared the count of samples
 * @param start in seconds from 1970; 0 if the date is impossible
 * @param tick what one unit of a stamp is, in seconds
 */
record Configuration(
    List<Analogue> analogues,
    List<String> statuses,
    List<Rate> rates,
    long declared,
    double start,
    Encoding encoding,
    double tick,
    boolean from1991) {
  /** Gain and offset lead to primary SI values; {@code largest} is the top of the raw range. */
  record Analogue(Channel channel, double gain, double offset, double largest) {}

  /** A rate, and the count of all samples up to its last. */
  record Rate(double hertz, long end) {}

  enum Encoding {
    ASCII,
    BINARY,
    BINARY32,
    FLOAT32
  }

  List<Channel> channels() {
    return analogues.stream().map(Analogue::channel).toList();
  }
}
