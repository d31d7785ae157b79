package org.catchlimit.core.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One sheet of a workbook, whose lines come from the reader of its format. */
record SheetSource(String file, String sheet, SheetTraits own, Consumer<Predicate<Line>> lines)
    implements Source {
  @Override
  public String name() {
    return file + " sheet " + sheet;
  }

  @Override
  public Separator separator() {
    return Separator.SHEET;
  }

  @Override
  public Optional<SheetTraits> traits() {
    return Optional.of(own);
  }

  @Override
  public void forEach(Predicate<Line> visitor) {
    lines.accept(visitor);
  }
}
