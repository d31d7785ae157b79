package org.catchlimit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.catchlimit.report.draw.Markup.escape;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;
import org.catchlimit.report.draw.Svg;

/**
 * report.html: one file, with its style, script and figures inside, that asks nothing of the
 * network.
 */
final class Page {
  /** A longer table shows evenly picked rows; the workbook has them all. */
  private static final int MOST_CELLS = 6000;

  private static final int FEWEST_ROWS = 20;
  private static final int MOST_WARNINGS = 8;

  private final Writer out;
  private final Iterator<String> svgs;
  private int figures;
  private int tables;

  /** The SVG of each figure comes in reading order. */
  Page(OutputStream out, Iterator<String> svgs) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.svgs = svgs;
  }

  void write(String title, List<String> warnings, List<Section> sections) throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        """);
    out.write(
        "<title>"
            + escape(title)
            + "</title>\n<style>\n"
            + resource("page.css")
            + "</style>\n</head>\n<body>\n<header>\n<h1>"
            + escape(title)
            + "</h1>\n<nav aria-label=\"Sections\">");
    for (int i = 0; i < sections.size(); i++) {
      out.write(
          "<a href=\"#section-" + (i + 1) + "\">" + escape(sections.get(i).title()) + "</a> ");
    }
    out.write("</nav>\n</header>\n<main>\n");
    if (!warnings.isEmpty()) {
      warnings(warnings, sections.size());
    }
    for (int i = 0; i < sections.size(); i++) {
      wrap(
          "section id=\"section-" + (i + 1) + "\"",
          "<h2>" + escape(sections.get(i).title()) + "</h2>\n",
          sections.get(i).blocks());
    }
    out.write("</main>\n<script>\n" + resource("page.js") + "</script>\n</body>\n</html>\n");
    out.flush();
  }

  /** They stand above the answer, which may rest on a slip. The last section has them all. */
  private void warnings(List<String> warnings, int lastSection) throws IOException {
    out.write(
        "<div class=\"warning\">\n<p><b>This run has "
            + Decimals.count(warnings.size(), "warning")
            + ".</b> Read "
            + (warnings.size() == 1 ? "it" : "them")
            + " before using the figures.</p>\n");
    write(new Block.Bullets(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))));
    if (warnings.size() > MOST_WARNINGS) {
      out.write(
          "<p><a href=\"#section-"
              + lastSection
              + "\">See the other "
              + (warnings.size() - MOST_WARNINGS)
              + ".</a></p>\n");
    }
    out.write("</div>\n");
  }

  private void wrap(String tag, String start, List<Block> blocks) throws IOException {
    out.write("<" + tag + ">\n" + start);
    for (Block block : blocks) {
      write(block);
    }
    out.write("</" + tag.split(" ", -1)[0] + ">\n");
  }

  private void write(Block block) throws IOException {
    if (block instanceof Block.Paragraph paragraph) {
      out.write("<p>" + escape(paragraph.text()) + "</p>\n");
    } else if (block instanceof Block.Answer answer) {
      out.write(
          "<p class=\"answer\">"
              + escape(answer.text()).replaceAll("\\d[\\d,.]* t\\b", "<b>$0</b>")
              + "</p>\n");
    } else if (block instanceof Block.Heading heading) {
      out.write("<h3>" + escape(heading.text()) + "</h3>\n");
    } else if (block instanceof Block.Bullets list) {
      out.write(
          list.items().stream()
              .map(item -> "<li>" + escape(item) + "</li>\n")
              .collect(joining("", "<ul>\n", "</ul>\n")));
    } else if (block instanceof Block.Picture picture) {
      out.write(
          "<div class=\"picture\">"
              + Svg.of(picture.chart().draw(), picture.altText())
              + "</div>\n");
    } else if (block instanceof Block.Beside beside) {
      out.write("<div class=\"beside\">\n");
      wrap("div", "", beside.left());
      wrap("div", "", beside.right());
      out.write("</div>\n");
    } else if (block instanceof Block.Menus menus) {
      out.write(
          menus.menus().stream()
              .map(Page::menu)
              .collect(joining("", "<div class=\"menus\" hidden>\n", "</div>\n")));
    } else if (block instanceof Block.Shown shown) {
      String when =
          new TreeMap<>(shown.when())
              .entrySet().stream()
                  .map(choice -> choice.getKey() + "=" + choice.getValue())
                  .collect(joining(" "));
      wrap(
          "div data-when=\"" + escape(when) + "\"" + (shown.withoutScript() ? "" : " hidden"),
          "",
          shown.blocks());
    } else if (block instanceof Figure figure) {
      out.write(
          "<figure id=\"figure-"
              + ++figures
              + "\">\n<div class=\"scroll\">"
              + svgs.next()
              + "</div>\n<figcaption><b>Figure "
              + figures
              + ".</b> "
              + escape(figure.caption())
              + "</figcaption>\n</figure>\n");
    } else if (block instanceof DataTable table) {
      table(table);
    }
  }

  private static String menu(Block.Menu menu) {
    return IntStream.range(0, menu.options().size())
        .mapToObj(
            i ->
                "<option value=\""
                    + i
                    + "\""
                    + (i == menu.chosen() ? " selected" : "")
                    + ">"
                    + escape(menu.options().get(i))
                    + "</option>")
        .collect(
            joining(
                "",
                "<label>" + escape(menu.label()) + " <select name=\"" + escape(menu.name()) + "\">",
                "</select></label>\n"));
  }

  private void table(DataTable table) throws IOException {
    int all = table.rows().size();
    int shown = Math.min(all, Math.max(FEWEST_ROWS, MOST_CELLS / table.columns().size()));
    String caption =
        escape(table.caption())
            + (shown < all
                ? " Here are "
                    + shown
                    + " of the "
                    + Decimals.grouped(all)
                    + " rows; the files beside this page have them all."
                : "");
    out.write(
        "<div class=\"table\">\n<p class=\"caption\">"
            + (table.sheet().isEmpty() ? "" : "<b>Table " + ++tables + ".</b> ")
            + caption
            + "</p>\n"
            + "<div class=\"scroll\" tabindex=\"0\" role=\"region\" aria-label=\""
            + escape(table.caption())
            + "\"><table>\n<thead><tr>");
    // A column of words stands to the left, and one of figures to the right.
    List<String> classes =
        IntStream.range(0, table.columns().size())
            .mapToObj(
                column ->
                    table.rows().stream()
                                .anyMatch(
                                    row ->
                                        row.get(column).text() != null
                                            && !row.get(column)
                                                .shown()
                                                .matches(
                                                    "[-+−]?\\d[\\d,.]*( t|%)?( \\(.*\\))?|n/a|"))
                            && table.rows().stream()
                                .allMatch(row -> Double.isNaN(row.get(column).number()))
                        ? " class=\"words\""
                        : "")
            .toList();
    for (int column = 0; column < classes.size(); column++) {
      out.write(
          "<th scope=\"col\""
              + classes.get(column)
              + ">"
              + escape(table.columns().get(column))
              + "</th>");
    }
    out.write("</tr></thead>\n<tbody>\n");
    for (int i = 0; i < shown; i++) {
      List<DataTable.Entry> row =
          table.rows().get(shown == all ? i : (int) ((long) i * (all - 1) / (shown - 1)));
      out.write("<tr>");
      for (int column = 0; column < row.size(); column++) {
        String text =
            row.get(column).marked()
                ? "<mark>" + escape(row.get(column).shown()) + "</mark>"
                : escape(row.get(column).shown());
        out.write(
            column == 0
                ? "<th scope=\"row\"" + classes.get(0) + ">" + text + "</th>"
                : "<td" + classes.get(column) + ">" + text + "</td>");
      }
      out.write("</tr>\n");
    }
    out.write("</tbody>\n</table></div>\n</div>\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
