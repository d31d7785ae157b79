package org.catchlimit.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.WordUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Small pieces of English for messages and captions. */
public final class Words {
  private Words() {}

  /** "a", "a and b", "a, b and c". */
  public static String and(Collection<?> items) {
    return series(items, " and ");
  }

  public static String or(Collection<?> items) {
    return series(items, " or ");
  }

  /** Ascending years with runs folded: "1997-2016, 2018, 2019". */
  public static String years(List<Integer> years) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    while (first < years.size()) {
      int last = first;
      while (last + 1 < years.size() && years.get(last + 1) == years.get(last) + 1) {
        last++;
      }
      if (last - first < 2) {
        last = first;
      }
      runs.add(
          last == first ? years.get(first).toString() : years.get(first) + "-" + years.get(last));
      first = last + 1;
    }
    return String.join(", ", runs);
  }

  /** The known word that needs the fewest edits to become the given one. */
  public static String nearest(String word, Collection<String> known) {
    return known.stream()
        .sorted()
        .min(Comparator.comparingInt(other -> distance(word, other)))
        .orElse("");
  }

  /** Whether a name is a known one with a slip in it, or with something added. */
  public static boolean isNear(String name, String known) {
    return (known.length() >= 5 && name.contains(known))
        || name.startsWith(known)
        || (Math.abs(name.length() - known.length()) <= 2
            && edits(name, known) <= (known.length() >= 8 ? 2 : 1));
  }

  /** Breaks a paragraph into lines for a terminal. */
  public static List<String> wrap(String paragraph) {
    // A paragraph may hold line breaks of its own, so a NUL marks the new ones.
    return List.of(WordUtils.wrap(paragraph, 80, "\0", false).split("\0", -1));
  }

  /** Rows as aligned columns for a terminal: the first to the left, the others to the right. */
  public static List<String> columns(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      var line =
          new StringBuilder("  ")
              .append(row.get(0))
              .append(" ".repeat(widths[0] - row.get(0).length()));
      for (int column = 1; column < widths.length; column++) {
        line.append(" ".repeat(3 + widths[column] - row.get(column).length()))
            .append(row.get(column));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static String series(Collection<?> items, String lastJoin) {
    List<String> words = items.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + lastJoin + words.get(last);
  }

  private static int distance(String from, String to) {
    String a = from.substring(0, Math.min(from.length(), 200)).toLowerCase(Locale.ROOT);
    String b = to.toLowerCase(Locale.ROOT);
    // A key typed without its section, or cut short, is nearer than its length suggests.
    return b.contains(a) ? Math.min(1, edits(a, b)) : edits(a, b);
  }

  private static int edits(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(a, b);
  }
}
