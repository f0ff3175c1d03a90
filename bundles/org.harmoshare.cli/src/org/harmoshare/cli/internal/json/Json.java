package org.harmoshare.cli.internal.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.annotations.SerializedName;
import java.io.PrintWriter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes records as JSON, and as the rows of a CSV file. A number that is not finite is null. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();

  private Json() {}

  public static void print(Record object, PrintWriter out) {
    GSON.toJson(object(object), out);
    out.println();
  }

  /** The named fields of each object, under a header. */
  public static List<List<@Nullable Object>> rows(
      List<? extends Record> objects, String... fields) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of(fields)));
    for (Record one : objects) {
      JsonObject object = object(one);
      List<@Nullable Object> row = new ArrayList<>();
      for (String field : fields) {
        row.add(
            object.get(field) instanceof JsonPrimitive cell
                ? (cell.isNumber() ? cell.getAsNumber() : cell.getAsString())
                : null);
      }
      rows.add(row);
    }
    return rows;
  }

  /** An empty text stands for none. */
  public static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }

  private static JsonObject object(Record owner) {
    JsonObject object = new JsonObject();
    for (RecordComponent component : owner.getClass().getRecordComponents()) {
      JsonElement value = value(read(owner, component));
      SerializedName keyword = component.getAccessor().getAnnotation(SerializedName.class);
      if (!component.isAnnotationPresent(Inline.class)) {
        object.add(keyword == null ? component.getName() : keyword.value(), value);
      } else if (value instanceof JsonObject part) {
        part.asMap().forEach(object::add);
      }
    }
    return object;
  }

  private static JsonElement value(@Nullable Object value) {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return JsonNull.INSTANCE;
    }
    if (value instanceof Record part) {
      return object(part);
    }
    if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(value(item)));
      return array;
    }
    if (value instanceof Enum<?> constant) {
      return new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return GSON.toJsonTree(value);
  }

  private static @Nullable Object read(Record owner, RecordComponent component) {
    try {
      java.lang.reflect.Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
