package org.harmoshare.report.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.annotations.SerializedName;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as JSON, and as the rows of a CSV file. A number that is not finite is null, and a
 * constant such as {@code HIGH_PASS} is {@code "high-pass"}.
 *
 * <p>A component whose {@link SerializedName} starts with {@code ...} is spread: its own fields
 * stand in its owner's object, and are left out if it is null.
 */
public final class Json {
  private static final JsonSerializer<Double> FINITE =
      (number, type, context) ->
          Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
  private static final JsonSerializer<Enum<?>> LOWER_CASE =
      (constant, type, context) ->
          new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .registerTypeAdapter(double.class, FINITE)
          .registerTypeAdapter(Double.class, FINITE)
          .registerTypeHierarchyAdapter(Enum.class, LOWER_CASE)
          .create();

  private Json() {}

  /** Writes as it goes, since a large feeder's solution would not fit in memory as a tree. */
  public static void write(Record object, Writer out) {
    JsonWriter writer = new SpreadingWriter(out);
    writer.setIndent("  ");
    GSON.toJson(object, object.getClass(), writer);
  }

  /**
   * The header, which names JSON fields with commas between them, and those fields of each record.
   */
  public static List<List<@Nullable Object>> rows(List<? extends Record> objects, String header) {
    List<String> names = List.of(header.split(","));
    List<List<@Nullable Object>> rows = new ArrayList<>(List.of(new ArrayList<>(names)));
    for (Record object : objects) {
      StringWriter text = new StringWriter();
      write(object, text);
      JsonObject fields = JsonParser.parseString(text.toString()).getAsJsonObject();
      rows.add(names.stream().map(fields::get).<@Nullable Object>map(Json::cell).toList());
    }
    return rows;
  }

  /** Null in place of an empty text. */
  public static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }

  private static @Nullable Object cell(@Nullable JsonElement field) {
    if (field instanceof JsonPrimitive value) {
      return value.isNumber() ? value.getAsNumber() : value.getAsString();
    }
    return null;
  }

  /** Drops the name and the braces of each component that is spread. */
  private static final class SpreadingWriter extends JsonWriter {
    /** For each object that is open, whether it is spread. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    private boolean spreadNext;

    SpreadingWriter(Writer out) {
      super(out);
    }

    @Override
    public JsonWriter name(String name) throws IOException {
      spreadNext = name.startsWith("...");
      return spreadNext ? this : super.name(name);
    }

    @Override
    public JsonWriter beginObject() throws IOException {
      open.push(spreadNext);
      return spreadNext ? this : super.beginObject();
    }

    @Override
    public JsonWriter endObject() throws IOException {
      spreadNext = false;
      return open.pop() ? this : super.endObject();
    }

    @Override
    public JsonWriter nullValue() throws IOException {
      return spreadNext ? this : super.nullValue();
    }
  }
}
