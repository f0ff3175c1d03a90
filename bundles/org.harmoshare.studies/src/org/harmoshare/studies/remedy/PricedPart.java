package org.harmoshare.studies.remedy;

/**
 * One line of a remedy's list of parts.
 *
 * @param unit of the quantity; empty for a count
 * @param price of one unit; NaN if none was given
 */
public record PricedPart(String name, double quantity, String unit, double price) {
  /** Whether it has a price, which may be 0. */
  public boolean isPriced() {
    return !Double.isNaN(price);
  }

  /** To the cent; 0 if it has no price. */
  public double cost() {
    return isPriced() ? Math.rint(100 * quantity * price) / 100 : 0;
  }
}
