package org.catchlimit.core.table;

import java.util.List;

/** A column that a table may have. Names match in any case, with or without . _ - and spaces. */
public record Column(String name, boolean required, List<String> otherNames) {
  public static Column required(String name, String... otherNames) {
    return new Column(name, true, List.of(otherNames));
  }

  public static Column optional(String name, String... otherNames) {
    return new Column(name, false, List.of(otherNames));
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
