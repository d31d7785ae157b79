package org.catchlimit.escapement.output.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.result.Evidence;
import org.catchlimit.escapement.result.Limit;
import org.catchlimit.report.content.DataTable;

/**
 * A limit quota in a sentence, where it has three digits, and in a table, where it keeps the tonne.
 */
public final class LimitWording {
  /** Marks a limit in a table as beyond the evidence. */
  private static final String MARK = "*";

  private static final MathContext THREE_DIGITS_DOWN = new MathContext(3, RoundingMode.DOWN);

  private LimitWording() {}

  /** "about 46,600 t (38,200 to 57,100)", or "more than 60,000 t, the largest quota examined". */
  public static String about(Limit limit) {
    if (limit.isBeyondEvidence()) {
      return "more than "
          + Labels.tonnes(limit.evidence().largestQuota())
          + ", the largest quota examined";
    }
    return (limit.tonnes() == 0 ? "" : "about ")
        + rounded(limit.tonnes())
        + " t"
        + limit
            .range()
            .map(range -> " (" + rounded(range.low()) + " to " + rounded(range.high()) + ")")
            .orElse("");
  }

  public static String about(double tonnes, Evidence evidence) {
    return about(new Limit(tonnes, Optional.empty(), evidence));
  }

  /** The same where the sentence goes on, which needs a comma after "examined". */
  public static String aboutAndOn(Limit limit) {
    return about(limit) + (limit.isBeyondEvidence() ? "," : "");
  }

  public static String aboutAndOn(double tonnes, Evidence evidence) {
    return aboutAndOn(new Limit(tonnes, Optional.empty(), evidence));
  }

  /** Rounded down, so that the figure is still within the policy. */
  public static String rounded(double tonnes) {
    return Double.isInfinite(tonnes)
        ? "no limit"
        : Decimals.grouped(
            new BigDecimal(Decimals.plain(tonnes)).round(THREE_DIGITS_DOWN).doubleValue());
  }

  public static String cell(double tonnes, Evidence evidence) {
    return Labels.tonnes(tonnes) + (evidence.isBeyond(tonnes) ? MARK : "");
  }

  /** What the mark means, after a space; "" if no cell of these rows has it. */
  public static String note(List<List<String>> rows) {
    return rows.stream().flatMap(List::stream).anyMatch(cell -> cell.contains("t" + MARK))
        ? " "
            + MARK
            + " Beyond the evidence: above every quota examined, and over three times any catch."
        : "";
  }

  /** A table of the page alone, with the note in its caption if that is needed. */
  public static DataTable table(String caption, List<String> columns, List<List<String>> rows) {
    return new DataTable(
        "",
        caption + note(rows),
        columns,
        rows.stream().map(row -> row.stream().map(DataTable.Entry::text).toList()).toList());
  }
}
