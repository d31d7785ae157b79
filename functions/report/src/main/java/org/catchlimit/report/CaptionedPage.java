package org.catchlimit.report;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.draw.Drawing;
import org.catchlimit.report.draw.PdfPage;
import org.catchlimit.report.draw.Typeface;

/**
 * A figure's page in the PDF: US Letter on its side, or taller for a tall figure, with the report's
 * title over it and the caption under. Lengths are in the figure's points, before enlargement.
 */
final class CaptionedPage {
  private static final double ENLARGEMENT = 1.5;
  private static final double LETTER_HEIGHT = 8.5 * 72 / ENLARGEMENT;
  private static final double MARGIN = 30;
  private static final double TITLE_SIZE = 7;
  private static final double TITLE_BASELINE = -8;
  private static final double CAPTION_SIZE = 8.5;
  private static final double CAPTION_DROP = 14;
  private static final double CAPTION_LINE = 11;

  private CaptionedPage() {}

  static PdfPage of(String title, Drawing figure, String caption) {
    List<Drawing.Item> items = new ArrayList<>(figure.items());
    items.add(
        line(
            Typeface.fitted(title, TITLE_SIZE, figure.width()),
            TITLE_BASELINE,
            TITLE_SIZE,
            Colors.GREY));
    List<String> lines = Typeface.wrapped(caption, CAPTION_SIZE, figure.width());
    for (int i = 0; i < lines.size(); i++) {
      double baseline = figure.height() + CAPTION_DROP + CAPTION_LINE * i;
      items.add(line(lines.get(i), baseline, CAPTION_SIZE, Colors.INK));
    }
    double width = figure.width() + 2 * MARGIN;
    double height =
        Math.max(LETTER_HEIGHT, figure.height() + CAPTION_LINE * lines.size() + 2 * MARGIN);
    return new PdfPage(new Drawing(width, height, items), MARGIN, ENLARGEMENT);
  }

  private static Drawing.Text line(String text, double baseline, double size, int color) {
    return new Drawing.Text(text, 0, baseline, size, Drawing.Anchor.START, false, color);
  }
}
