package org.harmoshare.importers.internal.comtrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.harmoshare.fixtures.Synthetic;

/** A small COMTRADE pair of {@link Synthetic#simple}, which a test may then alter. */
public final class Comtrade {
  static final int SAMPLES = 500;

  String cfg;
  byte[] dat;

  /** At 5 kHz, with counts of 0.02 V and 0.001 A. */
  public Comtrade(String type, int samples) {
    cfg =
        """
        Site,Recorder,2013
        3,2A,1D
        1,V,A,,V,0.02,0,0,-32767,32767,1,1,P
        2,I,A,,A,0.001,0,0,-32767,32767,1,1,P
        1,Trip,,,0
        50
        1
        5000,%d
        02/03/2026,10:00:00.000000
        02/03/2026,10:00:00.000000
        %s
        1
        """
            .formatted(samples, type);
    ByteBuffer rows = ByteBuffer.allocate(40 * samples).order(ByteOrder.LITTLE_ENDIAN);
    Synthetic wave = Synthetic.simple();
    for (int n = 0; n < samples; n++) {
      int[] counts = {
        (int) Math.round(wave.value("V (V)", n / 5000.0) / 0.02),
        (int) Math.round(wave.value("I (A)", n / 5000.0) / 0.001)
      };
      if (type.equals("ASCII")) {
        rows.put(
            "%d,%d,%d,%d,0\r\n".formatted(n + 1, 200 * n, counts[0], counts[1]).getBytes(UTF_8));
        continue;
      }
      rows.putInt(n + 1).putInt(200 * n);
      for (int count : counts) {
        switch (type) {
          case "BINARY" -> rows.putShort((short) count);
          case "BINARY32" -> rows.putInt(count);
          default -> rows.putFloat(count);
        }
      }
      rows.putShort((short) 0);
    }
    dat = Arrays.copyOf(rows.array(), rows.position());
  }

  public Comtrade cfg(String from, String to) {
    assertTrue(cfg.contains(from), from);
    cfg = cfg.replace(from, to);
    return this;
  }

  Comtrade dat(UnaryOperator<String> change) {
    dat =
        change
            .apply(new String(dat, StandardCharsets.ISO_8859_1))
            .getBytes(StandardCharsets.ISO_8859_1);
    return this;
  }

  public Path pair(Path folder) {
    Synthetic.write(folder.resolve("a.DAT"), dat);
    return Synthetic.write(folder.resolve("a.cfg"), cfg);
  }

  public Path combined(Path folder) {
    String head =
        "--- file type: CFG ---\n"
            + cfg
            + "--- file type: HDR ---\nnotes\n--- file type: DAT BINARY: "
            + dat.length
            + " ---\r\n";
    return Synthetic.write(
        folder.resolve("a.cff"),
        (head + new String(dat, StandardCharsets.ISO_8859_1))
            .getBytes(StandardCharsets.ISO_8859_1));
  }
}
