package org.harmoshare.importers.internal.pqdif;

import static org.harmoshare.base.Texts.tr;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.harmoshare.importers.internal.StampedSamples;

/**
 * A collection of tagged elements within a record. Nothing is read or allocated until it is asked
 * for.
 */
record Node(ByteBuffer body, int position) {
  private static final int ELEMENT_BYTES = 28;
  private static final int COLLECTION = 1;
  private static final int VECTOR = 3;
  private static final int TEXT = 10;
  private static final int WIDE_TEXT = 11;
  private static final int TIMESTAMP = 50;
  private static final int GUID = 60;

  /** Days from the format's origin to 1970. */
  private static final int EPOCH_DAY = 25_569;

  /** The record does not hold what its own structure promises. */
  static final class Damaged extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Damaged(String cause) {
      super(cause);
    }
  }

  /** The collections within the collection that has this tag. */
  List<Node> list(int tag) {
    int element = find(tag);
    if (element < 0 || body.get(element + 16) != COLLECTION) {
      return List.of();
    }
    return new Node(body, body.getInt(element + 20))
        .elements()
        .filter(at -> body.get(at + 16) == COLLECTION)
        .mapToObj(at -> new Node(body, body.getInt(at + 20)))
        .toList();
  }

  boolean has(int tag) {
    return find(tag) >= 0;
  }

  /** A number; a time is in seconds from 1970. */
  double number(int tag, double absent) {
    double[] values = numbers(tag);
    return values.length == 0 ? absent : values[0];
  }

  /** The first field of a GUID; 0 if there is none. */
  int id(int tag) {
    int element = find(tag);
    return element < 0 || body.get(element + 17) != GUID
        ? 0
        : body.getInt(within(body.getInt(element + 20), 16));
  }

  String text(int tag, Function<byte[], Charset> encoding) {
    int element = find(tag);
    int type = element < 0 ? 0 : body.get(element + 17);
    if ((type != TEXT && type != WIDE_TEXT) || body.get(element + 16) != VECTOR) {
      return "";
    }
    int link = within(body.getInt(element + 20), 4);
    long size = Integer.toUnsignedLong(body.getInt(link)) * (type == TEXT ? 1 : 2);
    int from = within(link + 4, size);
    byte[] bytes = new byte[(int) Math.min(size, 512)];
    body.get(from, bytes);
    if (type == WIDE_TEXT) {
      return StringUtils.substringBefore(new String(bytes, StandardCharsets.UTF_16LE), 0).strip();
    }
    // With the zero that ends it, a short name would pass for UTF-16.
    int zero = ArrayUtils.indexOf(bytes, (byte) 0);
    byte[] text = zero < 0 ? bytes : Arrays.copyOf(bytes, zero);
    return new String(text, encoding.apply(text)).strip();
  }

  double[] numbers(int tag) {
    int element = find(tag);
    if (element < 0) {
      return new double[0];
    }
    int type = body.get(element + 17);
    int size =
        switch (type) {
          case 1, 20, 30 -> 1;
          case 2, 21, 31 -> 2;
          case 3, 22, 32, 40 -> 4;
          case 41 -> 8;
          case TIMESTAMP -> 12;
          default -> throw new Damaged(tr("a number or a time is stored as something else"));
        };
    boolean vector = body.get(element + 16) == VECTOR;
    int link = !vector && body.get(element + 18) != 0 ? element + 20 : body.getInt(element + 20);
    long count = vector ? Integer.toUnsignedLong(body.getInt(within(link, 4))) : 1;
    int first = within(vector ? link + 4 : link, count * size);
    if (count > StampedSamples.MOST_VALUES) {
      throw new Damaged(tr("a series is longer than {0} values", StampedSamples.MOST_VALUES));
    }
    return IntStream.range(0, (int) count)
        .mapToDouble(i -> value(type, first + i * size))
        .toArray();
  }

  private double value(int type, int at) {
    return switch (type) {
      case 20 -> body.get(at);
      case 1, 30 -> Byte.toUnsignedInt(body.get(at));
      case 21 -> body.getShort(at);
      case 2, 31 -> Short.toUnsignedInt(body.getShort(at));
      case 22 -> body.getInt(at);
      case 3, 32 -> (double) Integer.toUnsignedLong(body.getInt(at));
      case 40 -> body.getFloat(at);
      case 41 -> body.getDouble(at);
      default -> 86_400.0 * (body.getInt(at) - EPOCH_DAY) + body.getDouble(at + 4);
    };
  }

  private int find(int tag) {
    return elements().filter(at -> body.getInt(at) == tag).findFirst().orElse(-1);
  }

  private IntStream elements() {
    long count = Integer.toUnsignedLong(body.getInt(within(position, 4)));
    int first = within(position + 4, count * ELEMENT_BYTES);
    return IntStream.range(0, (int) count).map(i -> first + i * ELEMENT_BYTES);
  }

  private int within(int at, long size) {
    if (at < 0 || at + size > body.limit()) {
      throw new Damaged(tr("an element points outside its record"));
    }
    return at;
  }
}
