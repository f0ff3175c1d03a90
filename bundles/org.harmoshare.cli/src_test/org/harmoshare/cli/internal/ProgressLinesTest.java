package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicLong;
import org.harmoshare.cli.internal.options.ProgressLines;
import org.junit.jupiter.api.Test;

class ProgressLinesTest {
  private final AtomicLong seconds = new AtomicLong();
  private final ProgressLines lines = new ProgressLines(() -> seconds.get() * 1_000_000_000);

  private String at(long time, String task, double fraction) {
    seconds.set(time);
    return lines.of(task, fraction).orElse("");
  }

  @Test
  void theTimeLeftFollowsThePaceOfEachTask() {
    assertEquals("", at(1, "Reading", 0));
    assertEquals("Reading: 20 %, about 16 s left", at(5, "Reading", 0.2));
    assertEquals("", at(6, "Reading", 0.3));
    assertEquals("Analysing", at(20, "Analysing", 0));
    assertEquals("Analysing: 1 %, about 7 min left", at(24, "Analysing", 0.01));
  }
}
