package org.harmoshare.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a table out for reading. */
final class Grids {
  private Grids() {}

  static Table.Grid of(Table table) {
    List<Integer> labels = indices(table, Set.of(Table.Role.LABEL));
    List<Integer> values = indices(table, Set.of(Table.Role.VALUE, Table.Role.INTERVAL));
    List<Integer> across = indices(table, Set.of(Table.Role.ACROSS));
    List<Table.Row> shown =
        table.rows().stream().filter(row -> row.kind() != Table.Kind.DETAIL).toList();
    if (across.isEmpty()) {
      List<Integer> all = Stream.concat(labels.stream(), values.stream()).toList();
      return new Table.Grid(
          headings(table, all), labels.size(), shown.stream().map(row -> cells(row, all)).toList());
    }
    Set<List<Cell>> groups = new LinkedHashSet<>();
    Map<List<Cell>, Map<List<Cell>, List<Cell>>> lines = new LinkedHashMap<>();
    for (Table.Row row : shown) {
      groups.add(cells(row, across));
      Map<List<Cell>, List<Cell>> line =
          lines.computeIfAbsent(cells(row, labels), unused -> new HashMap<>());
      if (line.put(cells(row, across), cells(row, values)) != null) {
        throw new IllegalArgumentException("Two rows of " + table.name() + " fall on one place");
      }
    }
    List<String> headings = new ArrayList<>(headings(table, labels));
    for (List<Cell> group : groups) {
      List<String> own = new ArrayList<>(headings(table, values));
      Stream<String> texts = group.stream().map(Cell::text).filter(text -> !text.isEmpty());
      own.set(0, texts.collect(Collectors.joining(" ")));
      headings.addAll(own);
    }
    List<Cell> missing = Collections.nCopies(values.size(), Cell.EMPTY);
    List<List<Cell>> rows = new ArrayList<>();
    lines.forEach(
        (label, line) -> {
          List<Cell> row = new ArrayList<>(label);
          groups.forEach(group -> row.addAll(line.getOrDefault(group, missing)));
          rows.add(row);
        });
    return new Table.Grid(headings, labels.size(), rows);
  }

  private static List<Integer> indices(Table table, Set<Table.Role> roles) {
    return IntStream.range(0, table.columns().size())
        .filter(c -> roles.contains(table.columns().get(c).role()))
        .boxed()
        .toList();
  }

  private static List<String> headings(Table table, List<Integer> columns) {
    return columns.stream().map(c -> table.columns().get(c).heading()).toList();
  }

  private static List<Cell> cells(Table.Row row, List<Integer> columns) {
    return columns.stream().map(row.cells()::get).toList();
  }
}
