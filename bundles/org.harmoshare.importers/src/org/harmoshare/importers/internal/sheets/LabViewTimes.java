package org.harmoshare.importers.internal.sheets;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.harmoshare.importers.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a LabVIEW file, which drops its settings and gives each row its time. Each segment
 * has a start of its own.
 */
final class LabViewTimes implements Function<Row, Optional<Row>> {
  /**
   * Delta_X has six decimals, so a segment that carries on may seem to start so much later for each
   * sample.
   */
  private static final BigDecimal ROUNDING = new BigDecimal("5e-7");

  private final long namesLine;
  private BigDecimal day = BigDecimal.ZERO;
  private BigDecimal clock = BigDecimal.ZERO;
  private BigDecimal start = BigDecimal.ZERO;
  private BigDecimal step = BigDecimal.ZERO;
  private char mark = '.';

  /** The clock of the first segment, and the time of the latest row. */
  private @Nullable BigDecimal origin;

  private BigDecimal latest = BigDecimal.ZERO;

  /** What is added to the X values of this segment, or else its first row's time. */
  private BigDecimal shift = BigDecimal.ZERO;

  private long count;
  private boolean fresh = true;

  LabViewTimes(long namesLine) {
    this.namesLine = namesLine;
  }

  /** Nothing unless the cell is a plain number. */
  static Optional<BigDecimal> number(String cell) {
    return cell.matches("-?\\d{1,12}([.,]\\d{1,30})?([eE][-+]?\\d{1,2})?")
        ? Optional.of(new BigDecimal(cell.replace(',', '.')))
        : Optional.empty();
  }

  /** The seconds since midnight; 0 if the cell is no time. */
  static BigDecimal clock(String cell) {
    String[] parts = cell.split(":", -1);
    if (!cell.matches("\\d\\d?:\\d\\d:\\d\\d([.,]\\d{1,30})?")) {
      return BigDecimal.ZERO;
    }
    long whole = 3600L * Integer.parseInt(parts[0]) + 60L * Integer.parseInt(parts[1]);
    return number(parts[2]).orElseThrow().add(BigDecimal.valueOf(whole));
  }

  @Override
  public Optional<Row> apply(Row row) {
    if (row.line() <= namesLine || row.cell(0).matches("[\\p{L}*].*")) {
      take(row.cell(0), row.cell(1));
      return Optional.empty();
    }
    Optional<BigDecimal> own =
        fresh || shift.signum() != 0 ? number(row.cell(0)) : Optional.empty();
    boolean untimed = row.cell(0).isEmpty() && step.signum() > 0;
    if (fresh) {
      begin(own, untimed);
    }
    latest =
        untimed
            ? shift.add(step.multiply(BigDecimal.valueOf(count)))
            : number(row.cell(0)).map(shift::add).orElse(latest);
    count++;
    if (!untimed && (own.isEmpty() || shift.signum() == 0)) {
      return Optional.of(row);
    }
    return Optional.of(row.with(0, latest.toPlainString().replace('.', mark)));
  }

  private void take(String setting, String value) {
    switch (setting) {
      case "Date" -> day = day(value);
      case "Time" -> clock = clock(value);
      case "X0" -> start = number(value).orElse(BigDecimal.ZERO);
      case "Delta_X" -> {
        step = number(value).orElse(BigDecimal.ZERO);
        mark = value.contains(",") ? ',' : '.';
      }
      default -> {}
    }
    fresh = true;
  }

  /** A segment starts by its own clock, unless its X values carry on from the one before. */
  private void begin(Optional<BigDecimal> own, boolean untimed) {
    boolean first = origin == null;
    origin = origin == null ? day.add(clock) : origin;
    BigDecimal x = own.orElse(start).stripTrailingZeros();
    BigDecimal byClock = day.add(clock).subtract(origin).add(x);
    BigDecimal next = latest.add(step);
    BigDecimal slack = step.add(ROUNDING.multiply(BigDecimal.valueOf(count)));
    boolean follows = !first && byClock.subtract(next).compareTo(slack) < 0;
    BigDecimal time = follows ? next : byClock;
    if (untimed) {
      shift = time;
    } else if (!first && x.add(shift).compareTo(latest) <= 0) {
      shift = time.subtract(x);
    }
    count = 0;
    fresh = false;
  }

  private static BigDecimal day(String cell) {
    try {
      return BigDecimal.valueOf(86_400 * LocalDate.parse(cell.replace('/', '-')).toEpochDay());
    } catch (DateTimeException e) {
      return BigDecimal.ZERO;
    }
  }
}
