package org.catchlimit.core.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;

/** An input table whose header has been found. Its rows are read as they are asked for. */
public final class Table {
  /** Rows that are looked at first, to learn the table's width and decimal mark. */
  private static final int SAMPLE_ROWS = 20_000;

  private final Header header;
  private final TableSpec spec;
  private final Shape shape;
  private final Numerals.Rule rule;
  private final Map<String, Integer> positions = new HashMap<>();

  Table(Header header, TableSpec spec, DecimalMark decimalMark) {
    this.header = header;
    this.spec = spec;
    shape = new Shape(header, spec);
    var numerals = new Numerals();
    long[] rows = {0};
    boolean[] quoted = {false};
    header
        .source()
        .forEach(
            line -> {
              if (line.number() < header.line().number() && !line.isComment()) {
                refuseDataAboveHeader(line);
              }
              if (line.number() > header.line().number() && !line.isComment()) {
                shape.observe(line);
                for (int position : header.positions().values()) {
                  Cell cell = line.cell(shape.position(position));
                  numerals.observe(cell);
                  quoted[0] |= cell.type() == Cell.Type.QUOTED && cell.text().contains(",");
                }
                refuseTooMany(++rows[0], line);
              }
              return rows[0] < SAMPLE_ROWS;
            });
    // One column shows no separator, unless it quotes a comma.
    rule =
        numerals.rule(
            decimalMark,
            header.source().separator() == Source.Separator.COMMA
                && (header.line().cells().size() > 1 || quoted[0]));
    header.positions().forEach((name, position) -> positions.put(name, shape.position(position)));
    for (Column column : otherColumns()) {
      positions.put(
          column.name(),
          shape.position(
              header.line().cells().stream().map(Cell::text).toList().indexOf(column.name())));
    }
  }

  /** The file's name, and the sheet's, for messages. */
  public String name() {
    return header.source().name();
  }

  public boolean has(Column column) {
    return positions.containsKey(column.name());
  }

  /** The named columns that the table's spec does not list, in the file's order. */
  public List<Column> otherColumns() {
    return IntStream.range(0, header.line().cells().size())
        .filter(
            index ->
                !header.positions().containsValue(index) && !header.line().cell(index).isEmpty())
        .mapToObj(index -> Column.optional(header.line().cell(index).text()))
        .toList();
  }

  /** Hands over each row, and reports the lines that are not rows. True if there were none such. */
  public boolean forEachRow(Problems problems, Consumer<Row> visitor) {
    boolean[] whole = {true};
    long[] rows = {0};
    try {
      header
          .source()
          .forEach(
              line -> {
                if (line.number() <= header.line().number()) {
                  return true;
                }
                if (line.isComment()) {
                  if (line.cell(0).text().matches("#\\s*\\d[\\d., ]*") || line.filledWidth() > 2) {
                    problems.warn(place(line), "the line starts with #, so it is left out.");
                  }
                  return true;
                }
                refuseTooMany(++rows[0], line);
                Optional<String> ragged = shape.fault(line);
                if (ragged.isPresent()) {
                  whole[0] = false;
                  problems.error(place(line), ragged.get());
                } else {
                  visitor.accept(new Row(this, line, problems));
                }
                return !problems.plenty();
              });
    } catch (InvalidInput fault) {
      problems.include(fault);
      return false;
    }
    if (rows[0] == 0) {
      problems.error(name(), "there is a header but no rows. Add the data under it.");
    }
    return whole[0] && rows[0] > 0;
  }

  Cell cell(Line line, Column column) {
    return line.cell(positions.getOrDefault(column.name(), -1));
  }

  Numerals.Rule rule() {
    return rule;
  }

  String place(Line line) {
    return header.source().place(line.number());
  }

  /** Sorting in Excel can move the header down, and the rows above it would pass for a title. */
  private void refuseDataAboveHeader(Line line) {
    long numbers =
        header.positions().values().stream()
            .filter(position -> Numerals.looksNumeric(line.cell(position).text()))
            .count();
    if (numbers >= Math.min(2, header.positions().size())) {
      throw new InvalidInput(
          place(line)
              + ": this looks like data, but stands above the header. Move the header to the top, or start the line with # to leave it out.");
    }
  }

  private void refuseTooMany(long rows, Line line) {
    if (rows > spec.mostRows()) {
      throw new InvalidInput(
          place(line)
              + ": the table is over its limit of "
              + Decimals.count(spec.mostRows(), "row")
              + ". Shorten it, or split the work into several runs.");
    }
  }
}
