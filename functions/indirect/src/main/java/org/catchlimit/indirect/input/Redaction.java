package org.catchlimit.indirect.input;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;

/**
 * Takes permits out of the table reader's messages. They quote what they found, and a message can
 * end up in a manifest or on a batch's page.
 */
final class Redaction {
  private static final Pattern WHOLE_LINE =
      Pattern.compile("(found [\\d,]+ cells?) in \".*\"(; expected)");

  /** Cells that were taken for a header. If one has a digit, they are a record. */
  private static final Pattern NO_HEADER =
      Pattern.compile("; found \".*\\d.*\"(\\. The header needs)");

  private static final Pattern CELL = Pattern.compile("found \"(.*)\"; expected");

  private Redaction() {}

  static void pass(Problems from, Predicate<String> isPermit, Problems to) {
    from.warnings().forEach(to::warn);
    if (from.any()) {
      InvalidInput fault = from.failure();
      fault
          .getMessage()
          .lines()
          .forEach(line -> to.include(new InvalidInput(clean(line, isPermit), fault.incomplete())));
    }
  }

  private static String clean(String message, Predicate<String> isPermit) {
    String shorter =
        NO_HEADER.matcher(WHOLE_LINE.matcher(message).replaceAll("$1$2")).replaceAll("$1");
    return CELL.matcher(shorter)
        .replaceAll(
            found ->
                isPermit.test(found.group(1))
                    ? "found a permit; expected"
                    : Matcher.quoteReplacement(found.group()));
  }
}
