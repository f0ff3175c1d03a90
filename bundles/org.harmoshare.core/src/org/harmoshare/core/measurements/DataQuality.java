package org.harmoshare.core.measurements;

import java.util.List;

/**
 * What is wrong with a recording's data, and how much of its period can be used.
 *
 * @param usablePercent the part of the period, from its first value to its last, in which no
 *     channel has any of the findings
 * @param findings only those that occur
 */
public record DataQuality(double usablePercent, List<Finding> findings) {
  /** Of data in which nothing was found. */
  public static final DataQuality SOUND = new DataQuality(100, List.of());

  /** Copies the list. */
  public DataQuality {
    findings = List.copyOf(findings);
  }

  /** Findings that do not overlap, which leave the rest of the period usable. */
  public static DataQuality of(List<Finding> findings) {
    double faulty = findings.stream().mapToDouble(Finding::percent).sum();
    return new DataQuality(Math.max(0, 100 - faulty), findings);
  }

  /**
   * What may be wrong. Such values are left out, except that a record which is short, or mostly
   * clipped, keeps its clipped windows.
   */
  public enum Kind {
    /** Time in which nothing was recorded. */
    GAP,
    /** A window that lacks a sample, or a reading that lacks a channel. */
    MISSING,
    /** A reading that the meter flagged. */
    FLAGGED,
    /** A dip, a swell or an interruption. */
    DISTURBED,
    /** A window with a jump in phase, frequency or level. */
    JUMP,
    /** A reading that repeats the one before, as those of a stuck meter do. */
    FROZEN,
    /** A reading with an overflow marker, or a value that no supply has. */
    OUT_OF_RANGE,
    /** A window in which a wave is cut flat. */
    CLIPPED
  }

  /**
   * One kind of fault.
   *
   * @param count of readings or windows, or of gaps
   * @param percent of the period
   * @param channels those that have it; none where it is the whole recording's
   */
  public record Finding(Kind kind, int count, double percent, List<String> channels) {
    /** Copies the list. */
    public Finding {
      channels = List.copyOf(channels);
    }
  }

  /** The part of the period that has one kind of fault, in percent. */
  public double percent(Kind kind) {
    return findings.stream().filter(one -> one.kind() == kind).mapToDouble(Finding::percent).sum();
  }

  /** The channels that have one kind of fault. */
  public List<String> channels(Kind kind) {
    return findings.stream()
        .filter(one -> one.kind() == kind)
        .flatMap(one -> one.channels().stream())
        .toList();
  }
}
