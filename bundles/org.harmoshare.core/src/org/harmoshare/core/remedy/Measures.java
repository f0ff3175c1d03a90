package org.harmoshare.core.remedy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is done to a bus.
 *
 * @param bank a plain capacitor bank on the PCC, in var at the nominal voltage; 0 for none
 * @param cuts by party, the part of its emission that it stops, from 0 to 1
 */
public record Measures(List<FilterSpec> filters, double bank, Map<String, Double> cuts) {
  /** Copies the collections. */
  public Measures {
    filters = List.copyOf(filters);
    cuts = Collections.unmodifiableMap(new LinkedHashMap<>(cuts));
  }

  /** Filters alone. */
  public static Measures of(List<FilterSpec> filters) {
    return new Measures(filters, 0, Map.of());
  }
}
