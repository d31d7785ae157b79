package org.catchlimit.indirect.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.Row;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.Fleet;
import org.catchlimit.indirect.model.Ping;
import org.catchlimit.indirect.model.Towing;

/** The VMS records. Opening them checks their start, and reading them streams the whole file. */
public final class PingFile {
  /** About 200 MB of pings. */
  private static final int MOST_HELD = 12_000_000;

  private static final int CHECKED_AT_ONCE = 2000;

  /** Ends a pass through the table, which the reader itself would take to the last row. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Table table;
  private final SortedMap<String, Double> widths;
  private final Settings settings;

  private PingFile(Table table, SortedMap<String, Double> widths, Settings settings) {
    this.table = table;
    this.widths = widths;
    this.settings = settings;
  }

  static Optional<PingFile> open(Tables tables, Settings settings, Problems problems) {
    SortedMap<String, Double> widths = Vessels.readWidths(tables, problems);
    var own = new Problems();
    var vessels = new Vessels(widths);
    Optional<PingFile> file =
        tables.open(PingRows.TABLE, own).map(table -> new PingFile(table, widths, settings));
    file.ifPresent(pings -> pings.checkStart(vessels, own));
    problems.include(own);
    return file;
  }

  public Towing towing() {
    List<Integer> months = settings.get(IndirectSettings.MONTHS);
    return new Towing(
        IndirectSettings.range(settings.get(IndirectSettings.SPEED)),
        months.get(0),
        months.get(1),
        settings.get(IndirectSettings.PING_HOURS),
        settings.get(IndirectSettings.CELL_MINUTES));
  }

  /**
   * Reads every ping.
   *
   * @throws InvalidInput with all the faults of the file
   */
  public Monitoring read() {
    var problems = new Problems();
    var vessels = new Vessels(widths);
    var fleet = new Fleet(towing(), MOST_HELD);
    IndirectSettings.DateOrder[] order = {settings.get(IndirectSettings.DATE_ORDER)};
    CountedTimes counted = countedTimes();
    PingRows rows =
        rows(
            counted,
            () -> {
              if (order[0] == IndirectSettings.DateOrder.AUTO) {
                order[0] = findDateOrder();
              }
              return order[0];
            });
    table.forEachRow(
        problems,
        row -> {
          Vessels.Vessel vessel = row.isMissing(Vessels.PERMIT) ? null : vessels.of(row);
          Optional<Ping> ping = rows.read(row);
          if (vessel != null
              && ping.isPresent()
              && !fleet.add(vessel.key(), vessel.width(), ping.get())) {
            throw new InvalidInput(
                row.place()
                    + ": this ping is earlier than others of its vessel far above it. A file of more than "
                    + Decimals.count(MOST_HELD, "ping")
                    + " must be in order: sort it by time, or by permit and time.");
          }
        });
    problems.throwIfAny();
    List<Effort> efforts = fleet.finish();
    var audit = new PingAudit(table, towing(), fleet.counts(), rows.incomplete(), rows.antarctic());
    counted.warnOfGuess(table.name() + ", column " + table.nameOf(PingRows.TIME), problems);
    if (!counted.wereRead()) {
      settings.warnOfNoEffect(
          List.of(IndirectSettings.EPOCH), "no time is a bare number", problems);
    }
    audit.check(efforts, problems);
    vessels.warnOfMissingWidths(problems);
    problems.throwIfAny();
    return new Monitoring(efforts, audit.account(), problems.warnings());
  }

  private CountedTimes countedTimes() {
    return new CountedTimes(
        settings.find(IndirectSettings.EPOCH).map(LocalDate::parse), table.countsDaysFrom1904());
  }

  private PingRows rows(CountedTimes counted, Supplier<IndirectSettings.DateOrder> order) {
    return new PingRows(
        table,
        settings.get(IndirectSettings.POSITIVE_LONGITUDE),
        new Times(new Dates(order), counted));
  }

  private void checkStart(Vessels vessels, Problems problems) {
    PingRows rows = rows(countedTimes(), () -> settings.get(IndirectSettings.DATE_ORDER));
    int[] seen = {0};
    scan(
        problems,
        row -> {
          vessels.of(row);
          rows.read(row);
          // After a fault it reads on, so that one try shows them all.
          return ++seen[0] < CHECKED_AT_ONCE || problems.any();
        });
  }

  /** The order of the first date that can be read in one way only. */
  private IndirectSettings.DateOrder findDateOrder() {
    IndirectSettings.DateOrder[] found = {IndirectSettings.DateOrder.AUTO};
    scan(
        new Problems(),
        row -> {
          found[0] = Dates.orderShownBy(PingRows.dateText(row));
          return found[0] == IndirectSettings.DateOrder.AUTO;
        });
    if (found[0] == IndirectSettings.DateOrder.AUTO) {
      throw new InvalidInput(
          table.name()
              + ": every date could have the month first or the day first. Set indirect.vms.dateOrder to month-first or day-first.");
    }
    return found[0];
  }

  private void scan(Problems problems, Predicate<Row> goOn) {
    try {
      table.forEachRow(
          problems,
          row -> {
            if (!goOn.test(row)) {
              throw new Enough();
            }
          });
    } catch (Enough enough) {
      // The rest of the file is not needed.
    }
  }
}
