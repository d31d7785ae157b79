package org.catchlimit.indirect.model;

import java.time.LocalDate;
import java.util.OptionalInt;

/**
 * Which pings count as fishing, and the cells that they are summed into.
 *
 * @param firstMonth 1 to 12; if it is after the last, the season runs over New Year
 * @param pingHours the time that one ping stands for
 */
public record Towing(
    Range knots, int firstMonth, int lastMonth, double pingHours, int cellMinutes) {
  private static final double METRES_PER_NM = 1852;

  public Towing {
    if (Math.min(firstMonth, lastMonth) < 1 || Math.max(firstMonth, lastMonth) > 12) {
      throw new IllegalArgumentException(
          "months must be from 1 to 12, were " + firstMonth + " and " + lastMonth);
    }
    if (!(pingHours > 0 && cellMinutes > 0)) {
      throw new IllegalArgumentException(
          "the interval and a cell's side must be above 0, were "
              + pingHours
              + " and "
              + cellMinutes);
    }
  }

  /** The year in which a day's season starts; nothing if the day is out of season. */
  OptionalInt season(long day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    int month = date.getMonthValue();
    return Math.floorMod(month - firstMonth, 12) <= Math.floorMod(lastMonth - firstMonth, 12)
        ? OptionalInt.of(date.getYear() - (month < firstMonth ? 1 : 0))
        : OptionalInt.empty();
  }

  boolean isTowing(double speed) {
    return speed >= knots.low() && speed <= knots.high();
  }

  /** Speed × interval × width, in nm². */
  double swept(double speed, double widthMetres) {
    return speed * pingHours * widthMetres / METRES_PER_NM;
  }

  /** A cell takes in its southern and western edges, in every hemisphere. */
  int cell(int coordinate) {
    return (int) Math.floorDiv(60L * coordinate, (long) cellMinutes * Ping.PER_DEGREE);
  }

  /** The middle of a row or column of cells, in degrees. */
  double middle(int cell) {
    return (cell + 0.5) * cellMinutes / 60;
  }

  /** A = side² cos(latitude), in nm²: 9 cos(latitude) for 3 minutes. */
  double area(int row) {
    return cellMinutes * cellMinutes * StrictMath.cos(Math.toRadians(middle(row)));
  }
}
