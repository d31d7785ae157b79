package org.catchlimit.indirect.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Row;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.indirect.model.Ping;

/** Reads one row of vms_pings.csv after another. */
final class PingRows {
  private static final Column TIME =
      Column.required("time", "datetime", "timestamp", "time_utc", "datetime_utc");
  private static final Column DATE = Column.optional("date");
  private static final Column LATITUDE = Column.required("latitude", "lat");
  private static final Column LONGITUDE = Column.required("longitude", "lon", "long", "lng");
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
          "sog");

  static final TableSpec TABLE =
      new TableSpec(
          List.of("vms_pings"),
          List.of(Vessels.PERMIT, TIME, DATE, LATITUDE, LONGITUDE, SPEED),
          1_000_000_000,
          Set.of(TableSpec.Trait.STREAMED));

  private final boolean hasDate;
  private final boolean hasSpeed;
  private final IndirectSettings.Side positive;
  private final Times times;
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
    boolean timed = !row.isMissing(TIME);
    long second =
        !timed
            ? 0
            : hasDate ? times.read(row.text(DATE), row.text(TIME)) : times.read(row.text(TIME));
    if (second < 0) {
      row.refuse(
          TIME,
          "a date and time from 1980 to 2099, such as 2019-05-31 14:00, with day and month in one order throughout");
    }
    double latitude = Degrees.latitude(row, LATITUDE);
    double longitude = Degrees.longitude(row, LONGITUDE, positive);
    double knots =
        hasSpeed
            ? row.number(SPEED, x -> x >= 0 && x <= 1000, "a speed in knots, not negative, or NA")
                .orElse(Double.NaN)
            : Double.NaN;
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

  /** The rows so far south of 65°S, where the western Atlantic lies if the columns are swapped. */
  long antarctic() {
    return antarctic;
  }

  /** The rows so far without a time or a position. */
  long incomplete() {
    return incomplete;
  }
}
