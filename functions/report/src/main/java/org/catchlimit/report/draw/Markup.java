package org.catchlimit.report.draw;

/** Keeps text from becoming HTML, SVG or XML. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The text without characters that XML forbids. */
  public static String printable(String text) {
    var kept = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c ->
                kept.appendCodePoint(
                    (c < ' ' && c != '\n')
                            || (c >= 0xD800 && c <= 0xDFFF)
                            || c == 0xFFFE
                            || c == 0xFFFF
                        ? ' '
                        : c));
    return kept.toString();
  }
}
