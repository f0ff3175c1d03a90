package org.harmoshare.core.remedy;

/**
 * One line of a remedy's list of parts.
 *
 * @param unit of the quantity; empty for a count
 * @param price of one unit; 0 if none was given
 */
public record PricedPart(String name, double quantity, String unit, double price) {
  /** To the cent. */
  public double cost() {
    return Math.rint(100 * quantity * price) / 100;
  }
}
