package org.catchlimit.core.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catchlimit.core.problem.Problems;

/**
 * Knows the lines under a header that are no data: a row of units, a total, a note, or the header
 * again. Each rule is narrow, for a row of data with a slip in it must be refused and not skipped.
 */
final class Asides {
  /** A kind of line, as a warning calls it. */
  enum Aside {
    UNITS("a row of units"),
    TOTAL("a total or a mean"),
    NOTE("a note"),
    HEADER("the header again");

    final String words;

    Aside(String words) {
      this.words = words;
    }
  }

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand|annual|overall|season|sub)[ -]?)?"
              + "(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|sd)"
              + "[.:]?( (of|for|over|all|years|catch)\\b.*|[ (]+[\\d(].*)?");
  private static final Pattern NOTE_MARK =
      Pattern.compile("(?is)([*\u2020]|notes?\\b|sources?\\b).*");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}|(?i:^[+-]?inf)");

  /** A multiplier in a unit, as in 000 t or 10^6 t. */
  private static final Pattern SCALE =
      Pattern.compile("^\\W*x?(1?(,?000)+s?|10\\^?\\d|1e\\d) ?(?=\\p{L})");

  /** A number of three digits or more that is no year. */
  private static final Pattern AMOUNT =
      Pattern.compile("(?<!\\d)(?!(19|20)\\d\\d(?!\\d))\\d{3,}|\\d ?(k?t|ton|thousand)");

  private final Header header;
  private final TableSpec spec;
  private final IntUnaryOperator position;
  private final List<Integer> keys;

  /** The operator gives the place in a line of the cell under a header cell. */
  Asides(Header header, TableSpec spec, IntUnaryOperator position) {
    this.header = header;
    this.spec = spec;
    this.position = position;
    keys =
        spec.columns().stream()
            .filter(Column::key)
            .flatMap(column -> Stream.ofNullable(header.positions().get(column.name())))
            .toList();
  }

  /** Nothing if the line is to be read as data. */
  Optional<Aside> of(Line line, boolean isFirst) {
    if (spec.has(TableSpec.Trait.WORDS) || isPlainlyData(line)) {
      return Optional.empty();
    }
    if (repeatsHeader(line)) {
      return Optional.of(Aside.HEADER);
    }
    if (isTotal(line)) {
      return Optional.of(Aside.TOTAL);
    }
    if (isFirst && isUnits(line)) {
      return Optional.of(Aside.UNITS);
    }
    return isNote(line) ? Optional.of(Aside.NOTE) : Optional.empty();
  }

  static boolean isLabelOfTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Refuses the columns to which a row of units gives another unit than they must have. */
  void checkUnits(Line units, Problems problems) {
    for (Column column : spec.columns()) {
      Integer at = header.positions().get(column.name());
      Cell cell = at == null ? Cell.EMPTY : under(units, at);
      if (!cell.isMissing() && !column.unit().isSpelled(cell.text())) {
        problems.error(
            header.source().place(units.number()) + ", column " + header.nameOf(column),
            "this looks like a row of units, and it says "
                + (spec.has(TableSpec.Trait.CONFIDENTIAL)
                    ? "another unit"
                    : Problems.quote(cell.text()))
                + "; expected "
                + column.unit().words()
                + ". Convert the column if it needs that, and remove this row or start it with #.");
      }
    }
  }

  /** Millions of lines go this way: each key ends in a digit, and has no space as a label would. */
  private boolean isPlainlyData(Line line) {
    for (int key : keys) {
      String text = under(line, key).text();
      if (text.isEmpty()
          || !Character.isDigit(text.charAt(text.length() - 1))
          || text.indexOf(' ') >= 0) {
        return false;
      }
    }
    return !keys.isEmpty();
  }

  private boolean repeatsHeader(Line line) {
    return header.positions().values().stream()
        .allMatch(at -> under(line, at).text().equalsIgnoreCase(header.line().cell(at).text()));
  }

  /** The label stands in a key's place or, where a key is left empty, anywhere. */
  private boolean isTotal(Line line) {
    List<Cell> keyCells = keys.stream().map(key -> under(line, key)).toList();
    return (keyCells.stream().anyMatch(Cell::isEmpty) ? line.cells() : keyCells)
        .stream().anyMatch(cell -> isLabelOfTotal(cell.text()));
  }

  private boolean isUnits(Line line) {
    List<Cell> cells =
        header.positions().values().stream()
            .map(at -> under(line, at))
            .filter(cell -> !cell.isMissing())
            .toList();
    boolean onlyKeys =
        cells.size() == keys.stream().filter(key -> !under(line, key).isMissing()).count();
    return !onlyKeys
        && cells.stream()
            .allMatch(
                cell ->
                    cell.isText()
                        && !cell.text().startsWith("#")
                        && WORD.matcher(cell.text()).results().count() <= 3
                        && !DIGIT.matcher(SCALE.matcher(cell.text()).replaceFirst("")).find());
  }

  /** A sentence, which the separator may have cut into several cells. */
  private boolean isNote(Line line) {
    List<Cell> cells = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (!cells.stream().allMatch(Cell::isText) || !cells.get(0).isWords()) {
      return false;
    }
    String text = cells.stream().map(Cell::text).collect(joining(" "));
    long numbers = cells.stream().skip(1).filter(cell -> DIGIT.matcher(cell.text()).find()).count();
    if (NOTE_MARK.matcher(text).matches() && WORD.matcher(text).find()) {
      return numbers <= 1;
    }
    boolean inWords = header.source().separator() == Source.Separator.SPACE;
    return WORD.matcher(inWords ? text : cells.get(0).text()).results().count() >= 2
        && numbers <= (inWords ? 1 : 0)
        && cells.stream().noneMatch(Cell::isMissing)
        && !AMOUNT.matcher(text).find();
  }

  private Cell under(Line line, int inHeader) {
    return line.cell(position.applyAsInt(inHeader));
  }
}
