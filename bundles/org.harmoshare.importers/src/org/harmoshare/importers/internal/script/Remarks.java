package org.harmoshare.importers.internal.script;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What was skipped or is doubtful. Each is said once, with its first place and how often it holds.
 */
public final class Remarks {
  private final Map<String, Place> first = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  public void add(Place place, String remark) {
    first.putIfAbsent(remark, place);
    counts.merge(remark, 1, Integer::sum);
  }

  public List<String> lines() {
    return first.keySet().stream().map(this::line).toList();
  }

  private String line(String remark) {
    int others = counts.getOrDefault(remark, 1) - 1;
    Place place = Objects.requireNonNull(first.get(remark));
    return (others == 0 ? place.toString() : tr("{0} and {1} more", place, others)) + ": " + remark;
  }
}
