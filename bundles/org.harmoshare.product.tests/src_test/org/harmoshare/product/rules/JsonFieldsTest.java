package org.harmoshare.product.rules;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.harmoshare.cli.internal.Cli;
import org.harmoshare.fixtures.Exhaustive;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the name, the place and the type of every JSON field to releng/api/json.txt. */
class JsonFieldsTest {
  @TempDir Path folder;

  /** Their keys are data, such as the names of parameters. */
  private static final Set<String> MAPS = Set.of("parameters", "weights");

  private final SortedSet<String> fields = new TreeSet<>();

  @Test
  @Exhaustive
  void nothingIsRemovedOrChangedAndAdditionsAreRecorded() throws IOException {
    Path four = TestFiles.example("four-industries/four-industries.pcc");
    Path recording =
        Synthetic.write(folder.resolve("long.csv"), Synthetic.simple().csv(2000, 10_000, 0));
    Path impedances =
        Synthetic.write(folder.resolve("z.csv"), "order,Z_rest,Z_party\n5,1+5j,20+1j\n");
    record("methods");
    record("plugins", "list");
    record("inspect", recording);
    record("inspect", TestFiles.sample("verdicts/day-1.pqd"));
    record("inspect", TestFiles.sample("exports/minipa.csv"));
    record("spectrum", recording);
    record("allocate", four);
    record("allocate", TestFiles.example("tuned-filter/tuned-filter.pcc"));
    record("allocate", TestFiles.example("power-theory/power-theory.pcc"));
    record("allocate", TestFiles.example("rectifiers/rectifiers.pcc"));
    record("allocate", four.getParent());
    record(
        "allocate",
        "--method superposition --limits ieee-519-2022 --nominal-voltage 69.1kV",
        Output.input("measurement", recording),
        Output.input("impedances", impedances));
    record(
        "simulate",
        four,
        "--add-bank 300kvar --switch-at 2s --duration 4s --sample-rate 3840 --output",
        folder.resolve("switched.csv"));
    record(
        "allocate",
        "--method capacitor-switching --set capacitor=300kvar@13.8kV --set probe-includes-capacitor=false",
        Output.input("recording", folder.resolve("switched.csv")));
    record("compare", four);
    record("allocate", TestFiles.example("week/week.pcc"));
    record("allocate", TestFiles.example("one-analyser/one-analyser.pcc"));
    record("allocate", TestFiles.example("pv-plant/pv-plant.pcc"));
    Map<String, double[]> fifth = new SimulatedWeek(1, false).columns();
    fifth.keySet().removeIf(name -> name.contains("H11"));
    record(
        "allocate",
        "--method natural-variation",
        Output.input(
            "recording", SimulatedWeek.write(folder.resolve("days.csv"), fifth, i -> i < 288, 0)));
    Map<String, double[]> magnitudes = new SimulatedWeek(1, false).columns();
    magnitudes.keySet().removeIf(name -> !name.matches(".*[(][VA][)]"));
    record(
        "allocate",
        "--method voltage-vector --set short-circuit=90MVA@85deg",
        Output.input(
            "measurement",
            SimulatedWeek.write(folder.resolve("sizes.csv"), magnitudes, i -> true, 0)));
    record(
        "assess",
        "--limits en-50160 --nominal-voltage 400V",
        Synthetic.trend(folder.resolve("week.csv"), 1008, 2, 0, 0));
    record(
        "assess",
        "--limits en-50160 --nominal-voltage 400V",
        Synthetic.trend(folder.resolve("over.csv"), 1008, 9, 0, 0));
    record(
        "assess",
        "--limits en-50160 --nominal-voltage 400V",
        Synthetic.trend(folder.resolve("day.csv"), 144, 2, 0, 0));
    record("solve", four, "--add-filter 4.7,2Mvar,30");
    record(
        "remedy",
        four,
        "--add-filter 4.7,2Mvar,30 --set price-branch=1",
        Output.whole("--set=Industry 1:agreed-power=3MVA"));
    record("plan", four, "--capacitor 300kvar@13.8kV");
    record("report", four, "--output", folder.resolve("report.csv"));
    ApiTest.holdTo("json.txt", fields);
  }

  private void record(String command, Object... arguments) {
    List<String> words = new ArrayList<>(Output.words(command, "--format json"));
    words.addAll(Output.words(arguments));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Cli.run(words.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
    describe(command + " ", new Output(exit, out.toString(), err.toString()).json());
  }

  /** A null says that the field is there, and nothing of its type. */
  private void describe(String path, JsonElement value) {
    if (value instanceof JsonObject object && MAPS.stream().noneMatch(path::endsWith)) {
      for (String name : object.keySet()) {
        fields.add(path + "." + name);
        describe(path + "." + name, object.get(name));
      }
    } else if (value instanceof JsonArray array) {
      array.forEach(item -> describe(path + "[]", item));
    } else if (value instanceof JsonPrimitive cell) {
      fields.add(
          path + ": " + (cell.isNumber() ? "number" : cell.isBoolean() ? "boolean" : "text"));
    }
  }
}
