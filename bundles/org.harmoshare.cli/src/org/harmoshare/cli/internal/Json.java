package org.harmoshare.cli.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Short ways to build JSON. */
final class Json {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();

  private Json() {}

  /** An object from names and values in turn. */
  static JsonObject object(@Nullable Object... pairs) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < pairs.length; i += 2) {
      object.add(String.valueOf(pairs[i]), value(pairs[i + 1]));
    }
    return object;
  }

  static <T> JsonArray array(Collection<T> items, Function<T, Object> each) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(value(each.apply(item))));
    return array;
  }

  /** The objects as CSV rows of the named fields, under a header. */
  static List<List<@Nullable Object>> rows(Iterable<JsonElement> objects, String... fields) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of(fields)));
    for (JsonElement object : objects) {
      List<@Nullable Object> row = new ArrayList<>();
      for (String field : fields) {
        row.add(
            object.getAsJsonObject().get(field) instanceof JsonPrimitive cell
                ? (cell.isNumber() ? cell.getAsNumber() : cell.getAsString())
                : null);
      }
      rows.add(row);
    }
    return rows;
  }

  static void print(JsonObject object, PrintWriter out) {
    GSON.toJson(object, out);
    out.println();
  }

  private static JsonElement value(@Nullable Object value) {
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? value(optional.getAsDouble()) : JsonNull.INSTANCE;
    }
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return JsonNull.INSTANCE;
    }
    if (value instanceof Enum<?> constant) {
      return new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return value instanceof JsonElement element ? element : GSON.toJsonTree(value);
  }
}
