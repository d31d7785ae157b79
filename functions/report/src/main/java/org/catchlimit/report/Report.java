package org.catchlimit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Output;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.text.Listing;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;
import org.catchlimit.report.draw.Drawing;
import org.catchlimit.report.draw.Pdf;
import org.catchlimit.report.draw.PdfPage;
import org.catchlimit.report.draw.Png;
import org.catchlimit.report.draw.Svg;
import org.catchlimit.report.draw.Typeface;
import org.catchlimit.report.page.Page;
import org.jspecify.annotations.Nullable;

/** A finished report, from which the page, the PDF, the images and the workbook are all made. */
public final class Report {
  private static final double PDF_SCALE = 1.5;
  private static final double MARGIN = 30;
  private static final double CAPTION_SIZE = 8.5;

  private final String title;
  private final Results results;
  private final List<Section> sections;

  private record Numbered(int number, Figure figure, List<String> bookmarks) {
    String file(String ending) {
      return String.format(Locale.ROOT, "%03d-%s.%s", number, figure.name(), ending);
    }

    String caption() {
      return "Figure " + number + ". " + figure.caption();
    }
  }

  private record Drawn(Numbered figure, String svg, @Nullable PdfPage page) {}

  /** The run's warnings, settings and inputs are added as a last section. */
  public Report(String subject, List<Section> sections, Results results) {
    this.results = results;
    title = results.about().stock() + ": " + subject;
    this.sections = Stream.concat(sections.stream(), Stream.of(About.section(results))).toList();
  }

  /** Whether a run needs a report at all. */
  public static boolean isWanted(Results results) {
    return wantsFigures(results) || results.wants(Output.WORKBOOK);
  }

  public static boolean wantsFigures(Results results) {
    return results.wants(Output.REPORT, Output.IMAGES);
  }

  /** Writes what the run asks for. The listings go on sheets of their own in the workbook. */
  public void write(String pdfName, List<Listing> listings) throws IOException {
    List<Numbered> figures = wantsFigures(results) ? figures() : List.of();
    List<String> svgs = new ArrayList<>();
    ThreadLocal<Png> painter = ThreadLocal.withInitial(Png::new);
    // The workbook is one long task, so it has a thread of its own beside the figures.
    Runnable workbook =
        () -> {
          if (results.wants(Output.WORKBOOK)) {
            results.write("tables.xlsx", out -> Workbook.write(title, tables(), listings, out));
          }
        };
    results
        .workers()
        .alongside(
            workbook,
            workers -> {
              try (Pdf pdf =
                  results.wants(Output.REPORT) && !figures.isEmpty() ? new Pdf(title) : null) {
                workers.inOrder(
                    "Figures",
                    figures.size(),
                    i -> draw(figures.get(i), pdf != null, painter.get()),
                    drawn -> {
                      svgs.add(drawn.svg);
                      if (pdf != null && drawn.page != null) {
                        pdf.add(drawn.page, drawn.figure.bookmarks);
                      }
                    });
                if (pdf != null) {
                  results.write(pdfName, pdf::writeTo);
                }
              } finally {
                painter.remove();
              }
              if (results.wants(Output.REPORT)) {
                writePage(svgs);
              }
            });
    if (results.wants(Output.IMAGES)) {
      var captions =
          new Listing(
              "captions",
              List.of("number", "file", "caption", "alt_text"),
              rows ->
                  figures.forEach(
                      each ->
                          rows.add(
                              each.number,
                              each.file("svg"),
                              each.figure.caption(),
                              each.figure.altText())));
      results.write("figures/" + captions.fileName(), captions::writeCsv);
    }
  }

  /** Writes the page alone, as a comparison does. */
  public void writePage() {
    writePage(
        figures().stream()
            .map(each -> Svg.of(each.figure.chart().draw(), each.figure.altText()))
            .toList());
  }

  private void writePage(List<String> svgs) {
    results.write(
        "report.html",
        out ->
            Page.write(title, results.problems().warnings(), sections, svgs, out));
  }

  private Drawn draw(Numbered numbered, boolean forPdf, Png painter) {
    Drawing drawing = numbered.figure.chart().draw();
    String svg = Svg.of(drawing, numbered.figure.altText());
    if (results.wants(Output.IMAGES)) {
      results.write("figures/" + numbered.file("svg"), svg.getBytes(UTF_8));
      results.write("figures/" + numbered.file("png"), painter.of(drawing));
    }
    return new Drawn(numbered, svg, forPdf ? pdfPage(drawing, numbered.caption()) : null);
  }

  /**
   * A page of US Letter on its side, or taller for a tall figure, with the title over it and the
   * caption under.
   */
  private PdfPage pdfPage(Drawing figure, String caption) {
    double width = figure.width() + 2 * MARGIN;
    List<String> lines = Typeface.wrapped(caption, CAPTION_SIZE, figure.width());
    List<Drawing.Item> items = new ArrayList<>(figure.items());
    items.add(
        new Drawing.Text(
            Typeface.fitted(title, 7, figure.width()),
            0,
            -8,
            7,
            Drawing.Anchor.START,
            false,
            Colors.GREY));
    for (int i = 0; i < lines.size(); i++) {
      items.add(
          new Drawing.Text(
              lines.get(i),
              0,
              figure.height() + 14 + 11 * i,
              CAPTION_SIZE,
              Drawing.Anchor.START,
              false,
              Colors.INK));
    }
    return new PdfPage(
        new Drawing(width, Math.max(408, figure.height() + 11 * lines.size() + 2 * MARGIN), items),
        MARGIN,
        PDF_SCALE);
  }

  private List<Numbered> figures() {
    List<Numbered> figures = new ArrayList<>();
    for (Section section : sections) {
      List<String> path = List.of(section.title());
      for (Block block : section.allBlocks().toList()) {
        if (block instanceof Block.Heading heading) {
          path = List.of(section.title(), heading.text());
        } else if (block instanceof Figure figure) {
          int number = figures.size() + 1;
          figures.add(
              new Numbered(
                  number,
                  figure,
                  Stream.concat(path.stream(), Stream.of(number + ". " + figure.title()))
                      .toList()));
        }
      }
    }
    return figures;
  }

  private List<DataTable> tables() {
    return sections.stream()
        .flatMap(Section::allBlocks)
        .filter(DataTable.class::isInstance)
        .map(DataTable.class::cast)
        .filter(table -> !table.sheet().isEmpty())
        .toList();
  }
}
