package org.catchlimit.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.published.PublishedFiguresTest;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.Program;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.print.PrintOptions;

/** The finished report of illex-2023, from the jar, as its readers open it. */
class ReportIT {
  @TempDir static Path scratch;
  private static Path out;

  @BeforeAll
  static void runIllex() throws Exception {
    out = scratch.resolve("out");
    Program.finish(
            Program.command(
                scratch,
                Program.JAVA,
                "-Xmx512m",
                "-Xlog:class+load:file=classes.log",
                "-jar",
                Program.JAR,
                "run",
                Folders.ILLEX,
                "--out",
                out))
        .succeeds();
  }

  @Test
  void noFontManagerIsLoaded() throws IOException {
    assertThat(Files.readAllLines(scratch.resolve("classes.log")))
        .anyMatch(line -> line.contains("org.apache.fontbox.ttf.TTFParser"))
        .noneMatch(
            line ->
                line.matches(".* (sun\\.font\\.|java\\.awt\\.Font |.*FileSystemFontProvider).*"));
  }

  @Test
  void figuresKeepTheirClassicNumbersAndAllOpen() throws Exception {
    List<CsvRow> captions = CsvRow.read(out.resolve("figures/captions.csv"));
    assertThat(
            Stream.of(1, 2, 7, 168, 169, 172, 179, 180, 183, 187, 190, 191, 196, 202)
                .map(number -> captions.get(number - 1).text("file")))
        .containsExactly(
            "001-1997-contours-weekly-f.svg",
            "002-1997-density-weekly-f.svg",
            "007-1997-density-f-m.svg",
            "168-2022-density-f-m.svg",
            "169-catch-by-year.svg",
            "172-b0-by-year.svg",
            "179-escapement-by-year-log.svg",
            "180-risk-observed-escapement-below-50.svg",
            "183-risk-by-year-escapement-below-35.svg",
            "187-risk-by-quota-escapement-below-75.svg",
            "190-median-risk-escapement-below-50-and-f-m-above-0-666.svg",
            "191-last-year-violins-f.svg",
            "196-last-year-escapement-against-f-m-highest.svg",
            "202-last-year-density-f-m.svg");
    assertThat(captions.get(187).text("alt_text"))
        .contains("from 5.7% at 24,000 t to 28.0% at 60,000 t");
    for (CsvRow row : captions) {
      Path svg = out.resolve("figures").resolve(row.text("file"));
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(svg.toFile())
                  .getDocumentElement()
                  .getAttribute("aria-label"))
          .isEqualTo(row.text("alt_text"));
      if (row.number("number") % 10 == 1) {
        assertThat(ImageIO.read(new File(svg.toString().replace(".svg", ".png"))).getWidth())
            .isEqualTo(1300);
      }
    }
  }

  @Test
  void thePdfHasAPageAndABookmarkForEachFigureAndCanBeSearched() throws IOException {
    try (var pdf = Loader.loadPDF(out.resolve("RiskAnalysis_plots_1997-2022.pdf").toFile())) {
      assertThat(pdf.getNumberOfPages())
          .isEqualTo(CsvRow.read(out.resolve("figures/captions.csv")).size());
      assertThat(
              pdf.getDocumentCatalog()
                  .getDocumentOutline()
                  .getFirstChild()
                  .getFirstChild()
                  .getLastChild()
                  .getTitle())
          .isEqualTo("7. Density of F/M in 1997");
      var stripper = new PDFTextStripper();
      stripper.setStartPage(170);
      stripper.setEndPage(170);
      assertThat(stripper.getText(pdf))
          .contains("Figure 170. Fall survey by year", "± 1 standard error", "14,220 t");
      var resources = pdf.getPage(0).getResources();
      assertThat(resources.getFont(resources.getFontNames().iterator().next()).isEmbedded())
          .isTrue();
    }
  }

  @Test
  void theWorkbooksTablesEqualThePublishedOnes() throws IOException {
    Map<String, String> sheets =
        Map.of(
            "percentile B.0.catch",
            "B0 percentiles",
            "percentile Escapement.1",
            "Escapement percentiles",
            "percentile FMratio",
            "F over M percentiles",
            "probability Escapement.1",
            "Escapement risk",
            "probability FMratio",
            "F over M risk",
            "probability Prob.overfishing.joint",
            "Joint risk");
    Map<String, Double> cells = new HashMap<>();
    try (var workbook = new ReadableWorkbook(out.resolve("tables.xlsx").toFile())) {
      for (var sheet :
          workbook
              .getSheets()
              .filter(each -> each.getName().matches("\\d+ .*(percentiles|risk by .*)"))
              .toList()) {
        List<Row> rows = sheet.read().stream().filter(row -> row.getRowNum() >= 3).toList();
        rows.stream()
            .skip(1)
            .forEach(
                row ->
                    IntStream.range(1, 6)
                        .forEach(
                            column ->
                                cells.put(
                                    sheet.getName().replaceFirst("\\d+ ", "")
                                        + " "
                                        + row.getCellText(0)
                                        + " "
                                        + rows.get(0).getCellText(column),
                                    row.getCell(column).asNumber().doubleValue())));
      }
      assertThat(workbook.getSheets().map(sheet -> sheet.getName()))
          .contains(
              "1 Catch and surveys",
              "7 Median escapement",
              "24 Joint risk by quota",
              "25 Quota advice",
              "26 Settings");
      assertThat(workbook.findSheet("20 F over M risk by year").orElseThrow().read())
          .anyMatch(
              row -> row.getRowNum() == 2 && row.getCellText(1).equals("Risk that F/M is above"));
      assertThat(
              workbook.findSheet("RiskAnalysis_stats_1997-2022").orElseThrow().openStream().count())
          .isEqualTo(1 + 189_072);
    }
    for (CsvRow row : CsvRow.read(Folders.reference("escapement/published.csv"))) {
      String where =
          row.text("kind").equals("percentile")
              ? " " + row.text("year") + " " + Decimals.percent(row.number("at"))
              : (row.text("year").equals("mean")
                      ? " by quota " + row.text("catchlevel")
                      : " by year " + row.text("year"))
                  + " "
                  + Decimals.plain(row.number("at"));
      assertThat(cells.get(sheets.get(row.key("kind", "vname")) + where))
          .as(row.toString())
          .isCloseTo(row.number("published"), within(PublishedFiguresTest.tolerance(row)));
    }
  }

  @Test
  void libreOfficeOpensTheWorkbookAndItsCopyOfTheInputsStillRuns(@TempDir Path folder)
      throws Exception {
    Program.assumeInstalled("localc");
    Cli.run(Folders.small(folder.resolve("in")), folder, "outputs=workbook").succeeds();
    Cli.call("init", folder.resolve("book"), "--workbook").succeeds();
    Program.finish(
            Program.command(
                folder,
                "localc",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved",
                "tables.xlsx",
                "book/inputs.xlsx"))
        .succeeds();
    // LibreOffice converts no file that needs repair.
    try (var saved = new ReadableWorkbook(folder.resolve("saved/tables.xlsx").toFile());
        var ours = new ReadableWorkbook(folder.resolve("tables.xlsx").toFile())) {
      assertThat(saved.getSheets().map(sheet -> sheet.getName()))
          .containsExactlyElementsOf(ours.getSheets().map(sheet -> sheet.getName()).toList());
      assertThat(saved.getSheet(1).orElseThrow().read())
          .anyMatch(row -> row.getCellText(0).equals("2018") && row.getCellText(1).equals("25524"));
    }
    assertThat(
            Cli.run(folder.resolve("saved/inputs.xlsx"), folder.resolve("out"), "outputs=advice")
                .succeeds()
                .out())
        .contains("46,669 t");
  }

  @Test
  void thePageAnswersFirstAndFollowsItsMenusByKeyboard() throws IOException {
    assertThat(Files.size(out.resolve("report.html"))).isLessThan(4_000_000);
    try (var browser = new Browser(out.resolve("report.html"), 1280, true)) {
      assertThat(browser.shown(".answer"))
          .singleElement()
          .asString()
          .contains("at most 20%", "about 46,600 t", "40,000 t is within the limit");
      assertThat(browser.shown("#what-if .tile strong"))
          .containsExactly("about 46,600 t", "about 30,200 t");
      assertThat(browser.shown("#what-if .risks text"))
          .contains(
              "Acceptable risk 20%",
              "Quota 40,000 t", "46,600 t", "30,200 t", "at the end", "at the start");
      assertThat(
              browser.driver.executeScript(
                  "return document.getElementById('what-if').getBoundingClientRect().bottom <= 800"))
          .isEqualTo(true);
      WebElement criterion = browser.driver.findElement(By.name("criterion"));
      criterion.sendKeys(Keys.END, Keys.ARROW_UP, Keys.ARROW_UP, Keys.TAB, Keys.ARROW_DOWN);
      assertThat(browser.shown(".answer"))
          .singleElement()
          .asString()
          .contains("at most 45%", "0.666");
      browser.driver.executeAsyncScript(
          "requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
      assertThat(browser.shown("#what-if .state"))
          .singleElement()
          .asString()
          .startsWith("The run")
          .contains("45% risk of F/M above 0.666");
      assertThat(browser.shown("#section-4 figcaption")).isEmpty();
      browser.driver.findElement(By.cssSelector("#section-4 summary")).sendKeys(Keys.ENTER);
      assertThat(browser.shown("#section-4 figcaption"))
          .hasSize(7)
          .allMatch(caption -> caption.contains("2022"));
      browser.driver.findElement(By.name("year")).sendKeys(Keys.HOME);
      assertThat(browser.shown("#section-4 figcaption"))
          .hasSize(7)
          .allMatch(caption -> caption.contains("1997"));
      browser.assertQuietAndOffline();
    }
  }

  @Test
  void thePageFitsAPhone() {
    try (var browser = new Browser(out.resolve("report.html"), 360, true)) {
      assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(360L);
      assertThat(
              (Long)
                  browser.driver.executeScript(
                      "return Math.round(document.querySelector('[data-when=\"criterion=2\"] .answer').getBoundingClientRect().bottom)"))
          .isBetween(100L, 640L);
    }
  }

  @Test
  void tablesFitOrSayThatTheyScroll() {
    try (var browser = new Browser(out.resolve("report.html"), 1280, true)) {
      browser.unfold();
      assertThat(browser.driver.findElement(By.tagName("header")).getSize().height).isLessThan(90);
      assertThat(browser.shown("#table-7 table"))
          .singleElement()
          .asString()
          .contains("1997", "2022");
      assertThat(browser.shown(".scrolls")).isEmpty();

      browser.resize(390);
      assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(390L);
      assertThat(browser.shown("#table-7 .scrolls[tabindex='0']")).hasSize(1);
      assertThat(
              browser.shown(
                  ":is(#table-1, #table-3, #table-19, #table-22, #table-25) .scroll:not(.scrolls)"))
          .hasSize(5);
      browser.assertQuietAndOffline();
    }
  }

  @Test
  void foldsOpenForALinkAndForPrintAndMarksFollowTheStatus() throws IOException {
    try (var browser = new Browser(out.resolve("report.html"), 1280, true)) {
      assertThat(browser.shown("#figure-8, #table-22")).isEmpty();
      browser.follow("#figure-8");
      assertThat(browser.shown("#figure-8")).singleElement().asString().contains("1998");

      browser.follow("#table-22");
      // In the column for escapement below 50%, the limits are 46,669 t and 95,525 t.
      String markedQuotas = "#table-22 tr:has(td:nth-child(4) mark) th";
      assertThat(browser.shown(markedQuotas)).startsWith("47,000").endsWith("60,000");
      browser.driver.findElement(By.name("status")).sendKeys(Keys.ARROW_DOWN);
      assertThat(browser.shown(markedQuotas)).isEmpty();
      assertThat(browser.shown("#table-22 .caption"))
          .singleElement()
          .asString()
          .contains("P* = 0.45");

      assertThat(browser.shown("#table-24 .caption"))
          .singleElement()
          .asString()
          .contains("F/M above 1,", "The published joint tables use this F/M.");

      try (var printed =
          Loader.loadPDF(
              Base64.getDecoder().decode(browser.driver.print(new PrintOptions()).getContent()))) {
        assertThat(new PDFTextStripper().getText(printed))
            .contains("Table 3.", "Table 25.", "0.845");
      }
      assertThat(browser.shown("#table-25")).isEmpty();
    }
  }

  @Test
  void withoutJavaScriptThePageShowsTheAnswerAndEveryYear() {
    try (var browser = new Browser(out.resolve("report.html"), 1280, false)) {
      assertThat(browser.shown(".answer")).singleElement().asString().contains("46,600 t");
      assertThat(browser.shown("select, input")).isEmpty();
      assertThat(browser.shown("#what-if .picture"))
          .singleElement()
          .asString()
          .contains("escapement below 50%");
      browser.driver.findElement(By.cssSelector("#section-4 summary")).sendKeys(Keys.ENTER);
      assertThat(browser.shown("#section-4 h3")).hasSize(24);
    }
  }
}
