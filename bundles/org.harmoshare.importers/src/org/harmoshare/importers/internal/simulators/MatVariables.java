package org.harmoshare.importers.internal.simulators;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Source;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Sources;

/** Reads the variables of a level 5 MAT-file, through the MAT File Library. */
final class MatVariables {
  private static final int LARGEST = 64 << 20;

  /** Gives the library no more memory for its numbers than a file may take. */
  private static final class Memory implements BufferAllocator {
    private long taken;

    @Override
    public ByteBuffer allocate(int bytes) {
      taken += Objects.checkIndex(bytes, (int) (LARGEST - taken));
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  private MatVariables() {}

  static Map<String, Array> read(Source source) throws IOException {
    if (Files.size(source.file()) > LARGEST) {
      throw unreadable(source);
    }
    byte[] file = Files.readAllBytes(source.file());
    Map<String, Array> variables = new LinkedHashMap<>();
    try {
      Mat5.newReader(Sources.wrap(file))
          .setBufferAllocator(new Memory())
          .disableSubsystemProcessing()
          .readMat()
          .getEntries()
          .forEach(entry -> variables.put(entry.getName(), entry.getValue()));
    } catch (IOException | OutOfMemoryError | StackOverflowError e) {
      // The library believes whatever count of fields, and whatever depth, a damaged file claims.
      throw unreadable(source);
    }
    // Objects keep their data in a variable with no name, which is no signal.
    variables.remove("");
    return variables;
  }

  private static BadInputException unreadable(Source source) {
    return source.fault(
        tr(
            "the file is cut short or damaged, or it holds more than the {0} MB that a MAT-file may. Export a long record with a fixed step, as CSV or COMTRADE.",
            LARGEST >> 20));
  }
}
