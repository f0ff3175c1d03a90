package org.harmoshare.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.signal.Phasor;

/** The outcome of one command, run in this process or as the built product. */
public record Run(int exit, String out, String err) {
  private static final Path ROOT = TestFiles.ROOT;

  /** The product's, in place of that of whoever runs the tests. */
  private static final Path CACHE = ROOT.resolve("releng/product/target/test-cache");

  /** For the product's Java. A test's command ends before the optimising compiler would pay. */
  public static final String OPTIONS = "-XX:TieredStopAtLevel=1 -Duser.language=en";

  /** Each argument is split at blanks if it is a String, and taken whole otherwise. */
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Cli.run(
            words(arguments).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
    // A crash ends as bad input does, and no test may take it for a refusal.
    assertFalse(err.toString().contains("an internal error"), err::toString);
    return new Run(exit, out.toString(), err.toString());
  }

  /** Through the launcher of the materialised product, from another folder. */
  static Run product(Object... arguments) {
    return productWith(ROOT.resolve("releng/product/target/no-plugins"), arguments);
  }

  /** The folder of the product for this system. */
  public static Path home() {
    return ROOT.resolve("releng/product/target/products/harmoshare")
        .resolve(
            System.getProperty("os.name").startsWith("Mac")
                ? "macosx/cocoa/aarch64/HarmoShare.app/Contents/Eclipse"
                : "linux/gtk/x86_64/harmoshare");
  }

  /** With the plug-ins in a folder, and never those of whoever runs the tests. */
  public static Run productWith(Path plugins, Object... arguments) {
    try {
      List<String> command = new ArrayList<>(List.of(home().resolve("harmoshare").toString()));
      command.addAll(words(arguments));
      Path err = Files.createTempFile("harmoshare", ".err");
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().put("HARMOSHARE_PLUGINS", plugins.toString());
      builder.environment().put("HARMOSHARE_CACHE", CACHE.toString());
      builder.environment().put("HARMOSHARE_OPTS", OPTIONS);
      Process process =
          builder.directory(err.getParent().toFile()).redirectError(err.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Run run = new Run(process.waitFor(), out, Files.readString(err));
      Files.delete(err);
      return run;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** One argument that may hold blanks. */
  public static Object whole(String text) {
    return new StringBuilder(text);
  }

  public static Object input(String role, Path file) {
    return whole("--input=" + role + "=" + file);
  }

  public JsonObject json() {
    assertEquals(0, exit, err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  public List<JsonObject> list(String name) {
    return objects(json(), name);
  }

  static List<JsonObject> objects(JsonObject owner, String name) {
    return owner.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** The first object of a list whose fields have the given values, named and given in turn. */
  public JsonObject find(String list, Object... fields) {
    return list(list).stream()
        .filter(
            item ->
                IntStream.range(0, fields.length / 2)
                    .allMatch(
                        i ->
                            text(item.get((String) fields[2 * i]))
                                .equals(String.valueOf(fields[2 * i + 1]))))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "no " + Arrays.toString(fields) + " in " + Texts.excerpt(out) + err));
  }

  JsonObject share(String quantity, Integer order, String party) {
    return find("shares", "quantity", quantity, "order", order, "party", party);
  }

  public double signed(String quantity, Integer order, String party) {
    return share(quantity, order, party).get("signedPercent").getAsDouble();
  }

  double figure(String name) {
    return find("figures", "name", name).get("value").getAsDouble();
  }

  double thd(String channel) {
    return find("channels", "name", channel).get("thdPercent").getAsDouble();
  }

  Phasor harmonic(String channel, int order) {
    JsonObject harmonic =
        objects(find("channels", "name", channel), "harmonics").stream()
            .filter(h -> h.get("order").getAsInt() == order)
            .findFirst()
            .orElseThrow();
    return Phasor.polarDegrees(
        harmonic.get("rms").getAsDouble(), harmonic.get("angle").getAsDouble());
  }

  /** Exit code 1, nothing printed, and one line that holds every part. */
  public void assertRefused(Object... parts) {
    assertEquals(1, exit, out + err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertSays(parts);
  }

  public void assertSays(Object... parts) {
    for (Object part : parts) {
      assertTrue(err.contains(part.toString()), "\"" + part + "\" is not in: " + err);
    }
  }

  private static String text(JsonElement value) {
    return value.isJsonNull() ? "null" : value.getAsString();
  }

  private static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof String text
                    ? Stream.of(text.split(" "))
                    : Stream.of(argument.toString()))
        .toList();
  }
}
