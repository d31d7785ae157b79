package org.catchlimit.indirect.input;

import java.util.OptionalInt;
import org.catchlimit.indirect.model.Removals;

/**
 * One year of depletion.csv, with one of its effort columns.
 *
 * @param year empty if the file has no such column
 * @param period what the file counts time in, such as "week"
 * @param inNumbers whether the catch was divided by mean weights
 */
public record Series(
    OptionalInt year, String period, String effort, boolean inNumbers, Removals removals) {
  /** "2019, trips", or the effort alone. */
  public String name() {
    return (year.isPresent() ? year.getAsInt() + ", " : "") + effort;
  }
}
