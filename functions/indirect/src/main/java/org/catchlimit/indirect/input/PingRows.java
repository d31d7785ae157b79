package org.catchlimit.indirect.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Row;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Unit;
import org.catchlimit.indirect.model.Ping;

/** Reads one row of vms_pings.csv after another. */
final class PingRows {
  // The further names are those of ICES's TACSAT format, and of the US and Danish AIS files.
  static final Column TIME =
      Column.required("time", "datetime", "timestamp", "time_utc", "datetime_utc")
          .orElse("SI_TIME", "SI_DATIM", "BaseDateTime", "utc_time");
  private static final Column DATE = Column.optional("date").orElse("SI_DATE");
  private static final Column LATITUDE = Column.required("latitude", "lat").orElse("SI_LATI");
  private static final Column LONGITUDE =
      Column.required("longitude", "lon", "long", "lng").orElse("SI_LONG");
  static final Column SPEED =
      Column.optional(
              "speed",
              "speed_knots",
              "speed_kn",
              "speed_kt",
              "speed_kts",
              "speed (knots)",
              "speed (kn)",
              "knots",
              "sog")
          .orElse("SI_SP")
          .in(Unit.KNOTS);

  static final TableSpec TABLE =
      new TableSpec(
          List.of("vms_pings"),
          List.of(Vessels.PERMIT, TIME, DATE, LATITUDE, LONGITUDE, SPEED),
          1_000_000_000,
          Set.of(TableSpec.Trait.STREAMED, TableSpec.Trait.CONFIDENTIAL));

  /** AIS gives a speed that it does not know as 102.3 knots, or 1023 in tenths. */
  private static final double UNKNOWN_SPEED = 102.3;

  private static final double UNKNOWN_SPEED_IN_TENTHS = 1023;

  /** And a longitude as 181, which is also a real one where they run from 0 to 360. */
  private static final double UNKNOWN_LONGITUDE = 181;

  private final boolean hasDate;
  private final boolean hasSpeed;
  private final IndirectSettings.Side positive;
  private final Times times;
  private double lastLongitude = Double.NaN;
  private long incomplete;
  private long antarctic;

  PingRows(Table table, IndirectSettings.Side positive, Times times) {
    hasDate = table.has(DATE);
    hasSpeed = table.has(SPEED);
    this.positive = positive;
    this.times = times;
  }

  /** The text that starts with a row's date. */
  static String dateText(Row row) {
    return row.text(row.isMissing(DATE) ? TIME : DATE);
  }

  /** Nothing if the row has been refused, or has no time or no position. */
  Optional<Ping> read(Row row) {
    boolean timed = !row.isMissing(TIME) && !lacksDate(row);
    long second = timed ? second(row) : 0;
    double latitude = Degrees.latitude(row, LATITUDE);
    double longitude = longitude(row);
    double knots = hasSpeed ? knots(row) : Double.NaN;
    // A receiver without a fix reports 0°N 0°E.
    if (!timed || Double.isNaN(latitude + longitude) || (latitude == 0 && longitude == 0)) {
      incomplete++;
      return Optional.empty();
    }
    antarctic += latitude < -65 ? 1 : 0;
    if (row.isMissing(Vessels.PERMIT)) {
      row.refuse(Vessels.PERMIT, "a permit");
    }
    return row.isSound()
        ? Optional.of(Ping.of(second, latitude, longitude, knots))
        : Optional.empty();
  }

  private boolean lacksDate(Row row) {
    return hasDate && row.isMissing(DATE) && times.isClock(row.text(TIME));
  }

  private long second(Row row) {
    String time = row.text(TIME);
    long second = hasDate ? times.read(row.text(DATE), time) : times.read(time);
    if (second >= 0) {
      return second;
    }
    String order = ", with day and month in one order throughout";
    if (hasDate && !row.isMissing(DATE) && !times.isDate(row.text(DATE))) {
      row.refuse(DATE, "a date from 1980 to 2099, such as 2019-05-31" + order);
    } else if (hasDate && !row.isMissing(DATE)) {
      row.refuse(TIME, "a time of day, such as 14:00");
    } else if (time.matches("[\\d.,]+")) {
      row.refuse(
          TIME,
          "a date and time from 1980 to today. If this counts days or seconds from some day, set indirect.vms.epoch to that day: 1960-01-01 for SAS and Stata, 1970-01-01 for R");
    } else {
      row.refuse(TIME, "a date and time from 1980 to 2099, such as 2019-05-31 14:00" + order);
    }
    return second;
  }

  private double longitude(Row row) {
    double degrees = Degrees.longitude(row, LONGITUDE, positive);
    if (degrees == UNKNOWN_LONGITUDE && !(Math.abs(lastLongitude - degrees) < 5)) {
      return Double.NaN;
    }
    lastLongitude = degrees;
    return degrees;
  }

  private static double knots(Row row) {
    double knots =
        row.number(
                SPEED,
                x -> (x >= 0 && x <= 1000) || x == UNKNOWN_SPEED_IN_TENTHS,
                "a speed in knots, not negative, or NA")
            .orElse(Double.NaN);
    return knots == UNKNOWN_SPEED || knots == UNKNOWN_SPEED_IN_TENTHS ? Double.NaN : knots;
  }

  /** The rows so far south of 65°S, where the western Atlantic lies if the columns are swapped. */
  long antarctic() {
    return antarctic;
  }

  /** The rows so far without a time or a position. */
  long incomplete() {
    return incomplete;
  }
}
