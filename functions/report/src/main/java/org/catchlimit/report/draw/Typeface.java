package org.catchlimit.report.draw;

import static java.util.Objects.requireNonNull;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans (SIL Open Font License), which comes inside PDFBox and has Arial's widths. It is
 * read with FontBox alone: AWT's fonts need fontconfig, and differ between machines.
 */
public final class Typeface {
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final TrueTypeFont FONT = parse();
  private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

  /** Lengths are shares of the font's size, with y downwards. */
  record Glyph(int id, int codePoint, double advance, List<List<Point>> rings) {}

  private Typeface() {}

  public static double width(String text, double size) {
    double width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      width += glyph(text.codePointAt(i)).advance;
    }
    return width * size;
  }

  /** The text, or as much of it as fits with an ellipsis in its middle. */
  public static String fitted(String text, double size, double room) {
    int[] points = text.codePoints().toArray();
    String shown = text;
    for (int kept = points.length - 1; kept > 1 && width(shown, size) > room; kept--) {
      shown =
          new String(points, 0, kept / 2)
              + "…"
              + new String(points, points.length - (kept + 1) / 2, (kept + 1) / 2);
    }
    return shown;
  }

  /** A paragraph as lines that fit. */
  public static List<String> wrapped(String text, double size, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, size) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(fitted(word, size, room));
      }
    }
    return lines;
  }

  /** Whether the font has every character, so that the width is the text's own. */
  static boolean hasAll(String text) {
    return text.codePoints().allMatch(wanted -> glyph(wanted).codePoint == wanted);
  }

  static InputStream open() {
    return requireNonNull(Typeface.class.getResourceAsStream(RESOURCE), RESOURCE);
  }

  /** A character that the font lacks is drawn as a question mark. */
  static Glyph glyph(int codePoint) {
    Glyph known = GLYPHS.get(codePoint);
    return known != null ? known : GLYPHS.computeIfAbsent(codePoint, Typeface::load);
  }

  private static synchronized Glyph load(int wanted) {
    try {
      CmapLookup characters = FONT.getUnicodeCmapLookup();
      int codePoint = characters.getGlyphId(wanted) == 0 ? '?' : wanted;
      int id = characters.getGlyphId(codePoint);
      double unit = 1.0 / FONT.getUnitsPerEm();
      GlyphData outline = FONT.getGlyph().getGlyph(id);
      return new Glyph(
          id,
          codePoint,
          FONT.getAdvanceWidth(id) * unit,
          outline == null ? List.of() : rings(outline.getPath().getPathIterator(null, 4), unit));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static List<List<Point>> rings(PathIterator path, double unit) {
    List<List<Point>> rings = new ArrayList<>();
    double[] point = new double[6];
    for (; !path.isDone(); path.next()) {
      int kind = path.currentSegment(point);
      if (kind == PathIterator.SEG_MOVETO) {
        rings.add(new ArrayList<>());
      }
      if (kind != PathIterator.SEG_CLOSE) {
        rings.get(rings.size() - 1).add(new Point(point[0] * unit, -point[1] * unit));
      }
    }
    return rings.stream().map(List::copyOf).toList();
  }

  private static TrueTypeFont parse() {
    try (InputStream in = open()) {
      return new TTFParser().parse(new RandomAccessReadBuffer(in));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
