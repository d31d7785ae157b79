package org.catchlimit.indirect.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.text.Words;

/**
 * Finds the effort columns of depletion.csv, so that a column of CPUE or of notes is not fitted.
 */
final class EffortColumns {
  private static final Pattern EFFORT =
      Pattern.compile(
          "effort|trip|day|night|hour|hrs|tow|haul|trap|pot|hook|line|net|set|pass|boat|vessel|fished|absent|^d[afs]s?$");
  private static final Pattern DERIVED =
      Pattern.compile(
          "pue|per(?!mit|son)|/|rate|cum|catch|landing|date|ofyear|julian|price|weight|note|comment");

  private EffortColumns() {}

  static List<Column> of(Table table, Settings settings, Problems problems) {
    List<Column> others = table.otherColumns();
    Optional<List<String>> named = settings.find(IndirectSettings.EFFORT);
    List<Column> chosen =
        others.stream()
            .filter(
                column ->
                    named
                        .map(names -> names.stream().anyMatch(name -> isCalled(column, name)))
                        .orElseGet(() -> soundsLikeEffort(column)))
            .toList();
    String found = others.isEmpty() ? "no further column" : Words.and(quoted(others));
    for (String name : named.orElse(List.of())) {
      if (chosen.stream().noneMatch(column -> isCalled(column, name))) {
        problems.error(
            settings.place(IndirectSettings.EFFORT),
            table.name()
                + " has no effort column "
                + Problems.quote(name)
                + "; found "
                + found
                + ".");
      }
    }
    List<Column> left = others.stream().filter(column -> !chosen.contains(column)).toList();
    if (named.isEmpty() && chosen.isEmpty()) {
      problems.error(
          table.name(),
          "there is no effort column; found "
              + found
              + ". Call it effort, trips or days_fished, or name it in the setting indirect.depletion.effort.");
    } else if (named.isEmpty() && !left.isEmpty()) {
      problems.warn(
          table.name(),
          "effort is read from "
              + Words.and(quoted(chosen))
              + ", and not from "
              + Words.or(quoted(left))
              + ". The setting indirect.depletion.effort chooses the columns.");
    }
    chosen.forEach(column -> table.warnIfGarbled(column.name(), problems));
    if (chosen.stream().map(column -> Column.folded(column.name())).distinct().count()
        < chosen.size()) {
      problems.error(
          table.name(), "an effort column is there twice. Keep one, or give each its own name.");
    }
    return chosen;
  }

  private static boolean soundsLikeEffort(Column column) {
    String name = Column.folded(column.name());
    return !name.equals("day") && EFFORT.matcher(name).find() && !DERIVED.matcher(name).find();
  }

  private static boolean isCalled(Column column, String name) {
    return Column.folded(column.name()).equals(Column.folded(name));
  }

  private static List<String> quoted(List<Column> columns) {
    return columns.stream().limit(20).map(column -> Problems.quote(column.name())).toList();
  }
}
