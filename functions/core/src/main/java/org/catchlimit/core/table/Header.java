package org.catchlimit.core.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.catchlimit.core.problem.InvalidInput;

/** Where a table's header is, and which cell of a line belongs to which column. */
record Header(Source source, Line line, Map<String, Integer> positions, List<String> repeated) {
  private static final int LINES_SEARCHED = 200;

  /** The reading and line that name the most columns; nothing if the file has no lines. */
  static Optional<Header> best(List<Source> readings, TableSpec spec) {
    Optional<Header> plain = search(readings, spec, false);
    if (plain.isEmpty()
        || plain.get().isComplete(spec)
        || spec.has(TableSpec.Trait.HEADER_OPTIONAL)) {
      return plain;
    }
    // NumPy and Denmark's AIS files put a # in front of the header.
    return search(readings, spec, true).filter(header -> header.isComplete(spec)).or(() -> plain);
  }

  private static Optional<Header> search(
      List<Source> readings, TableSpec spec, boolean behindHash) {
    Comparator<Header> merit =
        Comparator.<Header, Boolean>comparing(header -> header.isComplete(spec))
            .thenComparing(header -> header.positions.size())
            .thenComparing(
                header -> header.positions.isEmpty() ? !header.line.isComment() : header.isSplit());
    var search =
        new Predicate<Line>() {
          Optional<Header> best = Optional.empty();
          Source source = readings.get(0);
          int seen;

          @Override
          public boolean test(Line line) {
            Header header = of(source, behindHash ? withoutHash(line, source) : line, spec);
            // Of equals, the first stays.
            if (best.isEmpty() || merit.compare(header, best.get()) > 0) {
              best = Optional.of(header);
            }
            return !header.isComplete(spec) && ++seen < LINES_SEARCHED;
          }
        };
    InvalidInput firstFault = null;
    for (Source source : readings) {
      search.source = source;
      search.seen = 0;
      try {
        source.forEach(search);
      } catch (InvalidInput fault) {
        // Another separator may yet make sense of the file.
        firstFault = firstFault == null ? fault : firstFault;
      }
      if (search.best.filter(header -> header.isComplete(spec) && header.isSplit()).isPresent()) {
        break;
      }
    }
    if (firstFault != null
        && search
            .best
            .map(header -> header.positions.isEmpty() && !header.source.equals(readings.get(0)))
            .orElse(true)) {
      throw firstFault;
    }
    return search.best;
  }

  private static Line withoutHash(Line line, Source source) {
    if (!line.isComment()) {
      return line;
    }
    List<Cell> cells = new ArrayList<>(line.cells());
    cells.set(0, Cell.of(line.cell(0).text().substring(1), Cell.Type.TEXT));
    if (cells.get(0).isEmpty() && source.separator() == Source.Separator.SPACE) {
      cells.remove(0);
    }
    return new Line(line.number(), cells);
  }

  private static Header of(Source source, Line line, TableSpec spec) {
    Map<String, Integer> positions = new HashMap<>();
    List<String> repeated = new ArrayList<>();
    List<String> names =
        line.cells().stream()
            .limit(line.isComment() ? 0 : line.filledWidth())
            .map(cell -> Column.folded(cell.text()))
            .toList();
    for (Column column : spec.columns()) {
      Optional<String> fallback =
          names.stream().anyMatch(column::isCalled)
              ? Optional.empty()
              : column.fallbacks().stream().map(Column::folded).filter(names::contains).findFirst();
      for (int index = 0; index < names.size(); index++) {
        String name = names.get(index);
        if (fallback.map(name::equals).orElseGet(() -> column.isCalled(name))
            && positions.putIfAbsent(column.name(), index) != null) {
          repeated.add(column.name());
        }
      }
    }
    boolean wordInTitle =
        source.separator() == Source.Separator.SPACE
            && spec.columns().size() == 1
            && line.cells().size() > 1;
    return new Header(source, line, wordInTitle ? Map.of() : positions, repeated);
  }

  /** A column's name for a message: the file's own, if that is another word than ours. */
  String nameOf(Column column) {
    String own = line.cell(positions.getOrDefault(column.name(), -1)).text();
    return own.isEmpty() || Column.folded(own).equals(Column.folded(column.name()))
        ? column.name()
        : own;
  }

  boolean isComplete(TableSpec spec) {
    return lacking(spec).isEmpty();
  }

  List<String> lacking(TableSpec spec) {
    return spec.columns().stream()
        .filter(Column::required)
        .map(Column::name)
        .filter(name -> !positions.containsKey(name))
        .toList();
  }

  boolean hasUncalculatedName() {
    return line.cells().stream().anyMatch(cell -> cell.type() == Cell.Type.UNCALCULATED);
  }

  private boolean isSplit() {
    return line.cells().size() > 1;
  }
}
