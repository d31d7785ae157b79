package org.catchlimit.core.table;

import java.util.List;

/**
 * A column that a table may have. Names match in any case, with or without . _ - and spaces.
 *
 * @param fallbacks names that serve, in this order, only if the header has none of the others
 * @param key whether it says what a row is about, as a year does, and so would label a total
 * @param unit the unit that its numbers must be in, if that is fixed
 */
public record Column(
    String name,
    boolean required,
    List<String> otherNames,
    List<String> fallbacks,
    boolean key,
    Unit unit) {
  public static Column required(String name, String... otherNames) {
    return new Column(name, true, List.of(otherNames), List.of(), false, Unit.ANY);
  }

  public static Column optional(String name, String... otherNames) {
    return new Column(name, false, List.of(otherNames), List.of(), false, Unit.ANY);
  }

  public Column orElse(String... names) {
    return new Column(name, required, otherNames, List.of(names), key, unit);
  }

  public Column asKey() {
    return new Column(name, required, otherNames, fallbacks, true, unit);
  }

  public Column in(Unit fixed) {
    return new Column(name, required, otherNames, fallbacks, key, fixed);
  }

  /** A name as it is compared. */
  public static String folded(String name) {
    var folded = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '.' && c != '_' && c != '-' && !Cell.isBlank(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Whether a name, already folded, is this column's. */
  boolean isCalled(String folded) {
    return folded(name).equals(folded)
        || otherNames.stream().anyMatch(other -> folded(other).equals(folded));
  }
}
