package org.catchlimit.indirect.input;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.Pattern;
import org.catchlimit.core.problem.Problems;

/**
 * Reads a time that is a bare number: days, seconds or milliseconds since some day. Its size tells
 * the unit. Nothing tells the day, so the usual one is taken unless a setting names another.
 */
final class CountedTimes {
  private static final long DAY = 86_400;
  private static final LocalDate EXCEL = LocalDate.of(1899, 12, 30);
  private static final LocalDate EXCEL_FOR_MAC = LocalDate.of(1904, 1, 1);
  private static final Pattern USUAL =
      Pattern.compile("\\d{5}([.,]\\d+)?|\\d{9,10}(\\.\\d+)?|\\d{13}");
  private static final Pattern ANY = Pattern.compile("\\d{1,13}([.,]\\d+)?");

  private final Optional<LocalDate> given;
  private final LocalDate workbookEpoch;
  private final long tomorrow = Instant.now().getEpochSecond() + DAY;
  private final LongSummaryStatistics times = new LongSummaryStatistics();
  private boolean inDays;

  CountedTimes(Optional<LocalDate> given, boolean workbookFrom1904) {
    this.given = given;
    workbookEpoch = workbookFrom1904 ? EXCEL_FOR_MAC : EXCEL;
  }

  boolean isOne(String text) {
    return (given.isPresent() ? ANY : USUAL).matcher(text).matches();
  }

  /** Seconds since 1970. A guess that puts a ping in the future is wrong, and is unreadable. */
  long read(String text) {
    double number = Double.parseDouble(text.replace(',', '.'));
    inDays = number < 1e5;
    double seconds = inDays ? number * DAY : number < 1e11 ? number : number / 1000;
    long second = epoch().toEpochDay() * DAY + Math.round(seconds);
    times.accept(second);
    return given.isEmpty() && second > tomorrow ? Times.UNREADABLE : second;
  }

  boolean wereRead() {
    return times.getCount() > 0;
  }

  /** Shows the dates that the guess gave, since only the user can tell whether they are right. */
  void warnOfGuess(String place, Problems problems) {
    if (given.isEmpty() && wereRead()) {
      problems.warnFirst(
          place,
          "the times are bare numbers, and are taken to count from "
              + epoch()
              + ", so the pings run from "
              + LocalDate.ofEpochDay(times.getMin() / DAY)
              + " to "
              + LocalDate.ofEpochDay(times.getMax() / DAY)
              + ". Set indirect.vms.epoch to confirm that day or to give another, such as 1960-01-01 for SAS.");
    }
  }

  private LocalDate epoch() {
    return given.orElse(inDays ? workbookEpoch : LocalDate.EPOCH);
  }
}
