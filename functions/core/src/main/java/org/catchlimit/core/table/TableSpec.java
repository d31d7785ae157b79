package org.catchlimit.core.table;

import java.util.List;
import java.util.Set;
import org.catchlimit.core.text.Words;

/**
 * What an analysis expects of one input table.
 *
 * @param names the file or sheet's name without an ending; the first is the usual one
 * @param mostRows past this many rows the table is refused without reading on
 */
public record TableSpec(
    List<String> names, List<Column> columns, long mostRows, Set<Trait> traits) {
  /** Ways in which a table may differ from the usual. */
  public enum Trait {
    /** A table of one column that may lack its header. */
    HEADER_OPTIONAL,
    /** Rows may stop early, or end in a comment that has no header. */
    LOOSE_ENDS,
    /** Its values may be words, so no line is taken for a note or a row of units. */
    WORDS,
    /** The file may be too large for memory. */
    STREAMED,
    /** No message quotes a cell under the header, for messages end up in manifests and reports. */
    CONFIDENTIAL
  }

  public String fileName() {
    return names.get(0) + ".csv";
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  boolean isCalled(String name) {
    return names.stream().anyMatch(own -> Column.folded(own).equals(Column.folded(name)));
  }

  boolean isNearlyCalled(String name) {
    return names.stream().anyMatch(own -> Words.isNear(Column.folded(name), Column.folded(own)));
  }

  String requiredNames() {
    return Words.and(columns.stream().filter(Column::required).map(Column::name).toList());
  }
}
