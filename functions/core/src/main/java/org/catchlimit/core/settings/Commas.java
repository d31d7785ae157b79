package org.catchlimit.core.settings;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Words;

/**
 * Finds a comma that parts a list's values, but may have been meant inside a number: 0,5 for a
 * half, or 31,454 for thirty-one thousand.
 *
 * @param commaIsDecimal whether the user has said that their tables have decimal commas
 */
public record Commas(boolean commaIsDecimal) {
  private static final Pattern NUMBERS_AND_COMMAS = Pattern.compile("[\\d,\\s]++");
  private static final Pattern INSIDE_NUMBER = Pattern.compile("(\\d++),(\\d++)");

  /** Nobody starts a list with 0 and no space, or writes 05 as one of its values. */
  private static final Pattern TELLING = Pattern.compile("(?<!\\d)0,\\d|,0\\d");

  /**
   * Refuses a list that is surely misread, and warns of one that may be.
   *
   * @param couldBe whether the setting takes a value; one that takes whole numbers is in no doubt
   */
  public void check(String key, Value value, Predicate<Value> couldBe, Problems problems) {
    boolean bracketed = value instanceof Value.Items;
    boolean typed = value.place().equals(Value.COMMAND_LINE);
    // On AWS, a list in brackets from the command line arrives parsed.
    String text =
        value instanceof Value.Items list ? (typed ? "" : list.written().strip()) : value.shown();
    if (!NUMBERS_AND_COMMAS.matcher(text).matches() || !INSIDE_NUMBER.matcher(text).find()) {
      return;
    }
    String withPoints = INSIDE_NUMBER.matcher(text).replaceAll("$1.$2");
    boolean telling = commaIsDecimal || TELLING.matcher(text).find();
    boolean spaced = text.matches("(?s).*,\\s.*");
    boolean alone = !withPoints.contains(",");
    if (!couldBe.test(new Value.Text(withPoints, value.place()))) {
      return;
    }
    String place = value.place() + ", setting " + key;
    String cure =
        "Write decimals with a point, thousands without a mark, and a list with a space after each comma.";
    if (!typed && (bracketed ? telling && spaced : telling || spaced)) {
      problems.error(
          place,
          "found "
              + Problems.quote(text)
              + ", in which a comma could part two values or stand inside one. "
              + cure);
    } else if (telling || (!typed && (bracketed ? spaced : alone))) {
      problems.warnFirst(
          place,
          Problems.quote(text)
              + " is read as the values "
              + Words.and(value.asList().stream().map(Value::shown).toList())
              + ". "
              + cure);
    }
  }
}
