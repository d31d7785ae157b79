package org.catchlimit.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final String MARKUP = "\"><x-user>&amp;";

  @Test
  void textIsEscapedWhereverItStands() throws IOException {
    List<Block> blocks =
        List.of(
            new Block.Paragraph(MARKUP),
            new Block.Answer(MARKUP),
            new Block.Heading(MARKUP),
            new Block.Bullets(List.of(MARKUP)),
            new Block.Picture(MARKUP, Chart.leftOut(MARKUP)),
            new Block.Menus(List.of(new Block.Menu(MARKUP, MARKUP, List.of(MARKUP), 0))),
            new Block.Shown(Map.of(MARKUP, 0), true, List.of()),
            new Block.Folded(MARKUP, List.of()),
            new Figure("name", "Title", MARKUP, "Alt", Chart.leftOut("")),
            new DataTable(
                "Sheet",
                MARKUP,
                MARKUP,
                List.of(MARKUP, MARKUP),
                List.of(List.of(Entry.text(MARKUP), Entry.text(MARKUP).markedIf(true)))));
    String page = page(MARKUP, List.of(MARKUP), new Section(MARKUP, blocks));
    assertThat(page).doesNotContain("<x-user", "\">&lt;x-user", "\"&gt;&lt;x-user&gt;&amp;<");
    assertThat(page)
        .contains(
            "<p>\"&gt;&lt;x-user&gt;&amp;amp;</p>", "aria-label=\"&#34;>&lt;x-user>&amp;amp;\"");
    assertThat(Pattern.compile("x-user").matcher(page).results()).hasSize(24);
  }

  @Test
  void controlCharactersBecomeSpaces() throws IOException {
    assertThat(page(new Block.Paragraph("a\0b\uD800c 鯵"))).contains("<p>a b c 鯵</p>");
  }

  @Test
  void anAnswersTonnagesAreBold() throws IOException {
    assertThat(page(new Block.Answer("Take 46,669 t, not 5 tonnes & (7.5 t).")))
        .contains(
            "<p class=\"answer\">Take <b>46,669 t</b>, not 5 tonnes &amp; (<b>7.5 t</b>).</p>");
  }

  @Test
  void onlyTablesWithASheetAreNumbered() throws IOException {
    assertThat(page(table("A", "First.", 1), table("", "Aside.", 1), table("B", "Second.", 1)))
        .containsIgnoringWhitespaces(
            "<b>Table 1.</b> First.", "<p class=\"caption\">Aside.", "<b>Table 2.</b> Second.");
  }

  @Test
  void aLongTableIsThinnedBetweenItsEndsAndSaysSo() throws IOException {
    assertThat(page(table("A", "Long.", 8998)))
        .contains("Here are 3000 of the 8,998 rows", ">0</th>", ">3</th>", ">8997</th>")
        .doesNotContain(">1</th>", ">2</th>");
  }

  @Test
  void aTableOfManyYearsIsCutIntoEvenPartsThatEachNameTheirRows() throws IOException {
    assertThat(page(byYear(24))).containsOnlyOnce("<table>");
    assertThat(page(byYear(40)).split("<table>", -1))
        .satisfiesExactly(
            before -> assertThat(before).contains("Table 1."),
            first ->
                assertThat(first).contains(">24,000<", ">1981<", ">2000<").doesNotContain(">2001<"),
            second ->
                assertThat(second)
                    .contains(">24,000<", ">2001<", ">2020<")
                    .doesNotContain(">2000<"));
  }

  private static DataTable byYear(int years) {
    return DataTable.grid(
        "A",
        "Risk.",
        "Quota (t)",
        List.of(24_000.0),
        Entry::amount,
        IntStream.range(1981, 1981 + years).boxed().toList(),
        String::valueOf,
        (quota, year) -> Entry.fixed(0.5, 3));
  }

  @Test
  void onlyColumnsOfWordsAreSetLeft() throws IOException {
    var table =
        new DataTable(
            "",
            "Limits.",
            List.of("Rule", "Limit"),
            List.of(List.of(Entry.text("Mean"), Entry.text("1,200 t"))));
    assertThat(page(table))
        .contains("<th scope=\"row\" class=\"words\">Mean</th>", "<td>1,200 t</td>");
  }

  @Test
  void menusAndWhatTheyShowAgree() throws IOException {
    assertThat(
            page(
                new Block.Menus(
                    List.of(new Block.Menu("year", "Year", List.of("2021", "2022"), 1))),
                new Block.Shown(Map.of("year", 0, "status", 2), false, List.of()),
                new Block.Shown(Map.of("year", 1), true, List.of())))
        .contains(
            "<option value=\"0\">2021<",
            "<option value=\"1\" selected>2022<",
            "<div data-when=\"status=2 year=0\" hidden>",
            "<div data-when=\"year=1\">");
  }

  @Test
  void foldedTablesKeepTheirNumbersAndVersionsShareOne() throws IOException {
    var versions =
        new Block.Versions("status", List.of(table("A", "Strict.", 1), table("A", "Lax.", 1)));
    var folded = new Block.Folded("More", List.of(versions, table("B", "Next.", 1)));
    assertThat(page(folded))
        .containsIgnoringWhitespaces(
            "<details><summary>More</summary><div id=\"table-1\"><div data-when=\"status=0\">",
            "<b>Table 1.</b> Strict.",
            "<div data-when=\"status=1\" hidden>",
            "<b>Table 1.</b> Lax.",
            "<b>Table 2.</b> Next.");
    assertThat(folded.withParts().filter(DataTable.class::isInstance))
        .extracting("caption")
        .containsExactly("Strict.", "Next.");
  }

  @Test
  void warningsPastTheEighthAreALink() throws IOException {
    List<String> warnings = IntStream.rangeClosed(1, 10).mapToObj(i -> "Slip " + i).toList();
    assertThat(page("Title", warnings, new Section("About", List.of())))
        .contains(
            "This run has 10 warnings.", "Slip 8", "<a href=\"#section-1\">See the other 2.</a>")
        .doesNotContain("Slip 9");
  }

  private static DataTable table(String sheet, String caption, int rows) {
    return new DataTable(
        sheet,
        caption,
        List.of("Row", "Value"),
        IntStream.range(0, rows)
            .mapToObj(row -> List.of(Entry.plain(row), Entry.plain(0)))
            .toList());
  }

  private static String page(Block... blocks) throws IOException {
    return page("Title", List.of(), new Section("Section", List.of(blocks)));
  }

  private static String page(String title, List<String> warnings, Section section)
      throws IOException {
    var out = new ByteArrayOutputStream();
    Page.write(title, warnings, List.of(section), List.of("<svg></svg>"), out);
    return out.toString(UTF_8);
  }
}
