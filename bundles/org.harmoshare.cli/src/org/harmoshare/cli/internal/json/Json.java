package org.harmoshare.cli.internal.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes records as JSON, and as the rows of a CSV file. A number that is not finite is null. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();

  /** A component under its name in JSON; an empty one if its own fields stand in its place. */
  private record Field(String name, java.lang.reflect.Method accessor) {}

  private static final Map<Class<?>, List<Field>> FIELDS = new ConcurrentHashMap<>();

  private Json() {}

  public static void print(Record object, PrintWriter out) {
    try {
      JsonWriter writer = GSON.newJsonWriter(out);
      write(object, writer);
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  /** The named fields of each object, under a header. */
  public static List<List<@Nullable Object>> rows(
      List<? extends Record> objects, String... fields) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of(fields)));
    for (Record one : objects) {
      Map<String, @Nullable Object> values = fields(one);
      List<@Nullable Object> row = new ArrayList<>();
      for (String field : fields) {
        Object cell = plain(values.get(field));
        row.add(
            cell instanceof Boolean
                ? cell.toString()
                : cell instanceof Number || cell instanceof String ? cell : null);
      }
      rows.add(row);
    }
    return rows;
  }

  /** An empty text stands for none. */
  public static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }

  /** As it goes, since a large feeder's solution would not fit in memory as a tree. */
  private static void write(@Nullable Object value, JsonWriter out) throws IOException {
    Object plain = plain(value);
    if (plain instanceof Record part) {
      out.beginObject();
      for (Map.Entry<String, @Nullable Object> field : fields(part).entrySet()) {
        write(field.getValue(), out.name(field.getKey()));
      }
      out.endObject();
    } else if (plain instanceof Collection<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(item, out);
      }
      out.endArray();
    } else if (plain == null) {
      out.nullValue();
    } else {
      GSON.toJson(plain, plain.getClass(), out);
    }
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }

  private static Map<String, @Nullable Object> fields(Record owner) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Field field :
        FIELDS.computeIfAbsent(
            owner.getClass(),
            type -> Stream.of(type.getRecordComponents()).map(Json::field).toList())) {
      Object value = read(owner, field);
      if (!field.name().isEmpty()) {
        values.put(field.name(), value);
      } else if (value instanceof Record part) {
        values.putAll(fields(part));
      }
    }
    return values;
  }

  private static Field field(RecordComponent component) {
    java.lang.reflect.Method accessor = component.getAccessor();
    accessor.setAccessible(true);
    SerializedName keyword = accessor.getAnnotation(SerializedName.class);
    return new Field(
        component.isAnnotationPresent(Inline.class)
            ? ""
            : keyword == null ? component.getName() : keyword.value(),
        accessor);
  }

  private static @Nullable Object read(Record owner, Field field) {
    try {
      return field.accessor().invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
