package org.harmoshare.importers.internal.simulators;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.StampedSamples;

/**
 * Reads the variables of a level 5 MAT-file. The common library allocates whatever a header claims,
 * so this one checks every size against the bytes that are really there.
 */
final class MatReader {
  static final int HEADER = 128;

  private static final int LARGEST = 64 << 20;
  private static final int DEEPEST = 16;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int STRUCTURE = 2;
  private static final int CHARACTERS = 4;
  private static final int COMPLEX = 0x800;

  private record Part(int type, ByteBuffer bytes) {}

  private final Source source;
  private long values;
  private long inflated;

  MatReader(Source source) {
    this.source = source;
  }

  Map<String, MatValue> read() throws IOException {
    if (Files.size(source.file()) > LARGEST) {
      throw tooLarge();
    }
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(source.file()));
    if (file.limit() < HEADER) {
      throw damaged();
    }
    file.order(file.get(HEADER - 2) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
        .position(HEADER);
    Map<String, MatValue> variables = new LinkedHashMap<>();
    while (file.hasRemaining()) {
      Part part = next(file);
      part = part.type() == COMPRESSED ? next(inflate(part.bytes())) : part;
      if (part.type() == MATRIX) {
        Map.Entry<String, MatValue> variable = matrix(part.bytes(), 0);
        // Objects keep their data in a variable with no name.
        if (!variable.getKey().isEmpty()) {
          variables.put(variable.getKey(), variable.getValue());
        }
      }
    }
    return variables;
  }

  private Map.Entry<String, MatValue> matrix(ByteBuffer bytes, int depth) {
    if (depth > DEEPEST) {
      throw source.fault(tr("its structures nest more than {0} deep.", DEEPEST));
    }
    double[] flags = bytes.hasRemaining() ? numbers(next(bytes)) : new double[0];
    int kind = flags.length == 0 ? 0 : (int) flags[0] & 0xff;
    if (kind != STRUCTURE
        && kind != CHARACTERS
        && (kind < 6 || kind > 15 || ((int) flags[0] & COMPLEX) != 0)) {
      return Map.entry("", MatValue.UNREAD);
    }
    double[] shape = numbers(next(bytes));
    String name = text(numbers(next(bytes)));
    double count = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    if (kind == STRUCTURE) {
      return Map.entry(name, structure(bytes, count, depth));
    }
    double[] numbers = bytes.hasRemaining() ? numbers(next(bytes)) : new double[0];
    if (kind == CHARACTERS) {
      return Map.entry(
          name, new MatValue(0, 0, DoubleBuffer.allocate(0), text(numbers), List.of()));
    }
    if (count != numbers.length || Arrays.stream(shape).anyMatch(size -> size < 0)) {
      throw damaged();
    }
    // Simulink logs a vector signal as 1×n×time, whose last dimension is the only long one.
    int columns = numbers.length == 0 ? 0 : (int) shape[shape.length - 1];
    return Map.entry(
        name,
        new MatValue(
            columns == 0 ? 0 : numbers.length / columns,
            columns,
            DoubleBuffer.wrap(numbers),
            "",
            List.of()));
  }

  private MatValue structure(ByteBuffer bytes, double count, int depth) {
    double[] width = numbers(next(bytes));
    double[] names = numbers(next(bytes));
    if (width.length != 1 || width[0] < 1) {
      throw damaged();
    }
    int size = (int) width[0];
    List<Map<String, MatValue>> elements = new ArrayList<>();
    while (elements.size() < count && names.length >= size) {
      Map<String, MatValue> fields = new LinkedHashMap<>();
      for (int at = 0; at + size <= names.length; at += size) {
        // Each field costs far more memory than its few bytes, and so counts as many values.
        StampedSamples.requireRoom(source, (double) (values += 40));
        fields.put(
            text(Arrays.copyOfRange(names, at, at + size)),
            matrix(next(bytes).bytes(), depth + 1).getValue());
      }
      elements.add(fields);
    }
    return new MatValue(0, 0, DoubleBuffer.allocate(0), "", elements);
  }

  private Part next(ByteBuffer bytes) {
    if (bytes.remaining() < 8) {
      throw damaged();
    }
    int word = bytes.getInt();
    boolean small = word >>> 16 != 0;
    int size = small ? word >>> 16 : bytes.getInt();
    if (size < 0 || size > (small ? 4 : bytes.remaining())) {
      throw damaged();
    }
    Part part = new Part(word & 0xffff, bytes.slice(bytes.position(), size).order(bytes.order()));
    bytes.position(
        Math.min(
            bytes.limit(),
            bytes.position()
                + (small ? 4 : part.type() == COMPRESSED ? size : (size + 7) / 8 * 8)));
    return part;
  }

  private double[] numbers(Part part) {
    int width =
        switch (part.type()) {
          case 1, 2, 16 -> 1;
          case 3, 4, 17 -> 2;
          case 5, 6, 7, 18 -> 4;
          case 9, 12, 13 -> 8;
          default -> throw damaged();
        };
    ByteBuffer bytes = part.bytes();
    StampedSamples.requireRoom(source, (double) (values += bytes.limit() / width));
    return IntStream.range(0, bytes.limit() / width)
        .map(i -> i * width)
        .mapToDouble(
            at ->
                switch (part.type()) {
                  case 1 -> bytes.get(at);
                  case 2, 16 -> Byte.toUnsignedInt(bytes.get(at));
                  case 3 -> bytes.getShort(at);
                  case 4, 17 -> bytes.getChar(at);
                  case 5, 18 -> bytes.getInt(at);
                  case 6 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
                  case 7 -> bytes.getFloat(at);
                  case 9 -> bytes.getDouble(at);
                  default -> (double) bytes.getLong(at);
                })
        .toArray();
  }

  private ByteBuffer inflate(ByteBuffer packed) {
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
      byte[] bytes = in.readNBytes((int) (LARGEST - inflated) + 1);
      inflated += bytes.length;
      if (inflated > LARGEST) {
        throw tooLarge();
      }
      return ByteBuffer.wrap(bytes).order(packed.order());
    } catch (IOException e) {
      throw damaged();
    }
  }

  private static String text(double[] codes) {
    StringBuilder text = new StringBuilder();
    Arrays.stream(codes)
        .limit(200)
        .takeWhile(code -> code != 0)
        .forEach(code -> text.append((char) code));
    return text.toString().strip();
  }

  private BadInputException tooLarge() {
    return source.fault(
        tr(
            "a MAT-file may hold at most {0} MB, inflated. Export it with a fixed step, as CSV or COMTRADE.",
            LARGEST >> 20));
  }

  private BadInputException damaged() {
    return source.fault(
        tr("the file is cut short or damaged: a variable does not hold what it declares."));
  }
}
