package org.catchlimit.indirect;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;
import org.catchlimit.indirect.input.Monitoring;
import org.catchlimit.indirect.model.Effort;

/** The VMS slice's partial. It holds no permit, and no position of a cell that is hidden. */
final class MonitoringPartial {
  private static final int ALL_YEARS = -1;

  private MonitoringPartial() {}

  static void write(Monitoring monitoring, PartialWriter out) {
    out.count(monitoring.efforts().size());
    for (Effort effort : monitoring.efforts()) {
      out.count(effort.year().orElse(ALL_YEARS))
          .count(effort.vessels())
          .count(effort.cells().size());
      for (Effort.Cell cell : effort.cells()) {
        out.count(cell.pings())
            .number(cell.swept())
            .number(cell.area())
            .number(cell.latitude())
            .number(cell.longitude());
      }
      out.count(effort.visits().size());
      for (Effort.Visits visits : effort.visits()) {
        out.count(visits.pings()).count(visits.count()).number(visits.coverage());
      }
    }
    out.text(monitoring.account()).count(monitoring.warnings().size());
    monitoring.warnings().forEach(out::text);
  }

  static Monitoring read(PartialReader in) {
    return new Monitoring(list(in, () -> effort(in)), in.text(), list(in, in::text));
  }

  private static Effort effort(PartialReader in) {
    int year = (int) in.count();
    return new Effort(
        year == ALL_YEARS ? OptionalInt.empty() : OptionalInt.of(year),
        (int) in.count(),
        list(
            in,
            () -> new Effort.Cell(in.count(), in.number(), in.number(), in.number(), in.number())),
        list(in, () -> new Effort.Visits((int) in.count(), in.count(), in.number())));
  }

  private static <T> List<T> list(PartialReader in, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (long left = in.count(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }
}
