package org.catchlimit.report.draw;

/**
 * Keeps text from becoming markup, or from spoiling a file. jte's escaping lets through characters
 * that XML forbids, and one of those makes a whole SVG file unreadable.
 */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The text with a space for each control character, and for any other that XML forbids. */
  public static String printable(String text) {
    var kept = new StringBuilder(text.length());
    text.codePoints().forEach(c -> kept.appendCodePoint(isPrintable(c) ? c : ' '));
    return kept.toString();
  }

  private static boolean isPrintable(int codePoint) {
    boolean control = codePoint < ' ' && codePoint != '\n';
    boolean halfAPair =
        codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    return !control && !halfAPair && codePoint != 0xFFFE && codePoint != 0xFFFF;
  }
}
