package org.harmoshare.core.method;

/**
 * The name of a figure or of a series.
 *
 * @param id for programs; it never changes, whatever the language
 * @param label for people
 */
public record Measure(String id, String label, String unit) {
  /** The label with its unit. */
  public String title() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}
