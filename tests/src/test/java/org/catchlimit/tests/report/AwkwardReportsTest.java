package org.catchlimit.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.catchlimit.report.draw.Typeface;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** Reports of runs at the edges: every figure is there, and no label is cut or lies on another. */
class AwkwardReportsTest {
  private record Box(String text, double left, double top, double right, double bottom) {
    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7004|24000|years=2018",
        "7004|0,900000|holdBiomass=initial",
        "0|0|years=2016;currentQuota=0;pStar=0",
        "7004|24000|currentQuota=9e8;keep.f=0.05,0.2;stockStatus=1.5",
        "600000|24000,60000|gridParts=3;correlation.q-M=0.5",
        "7004|0.001,5e11|parameters={q: {n: 1}, v: {n: 1}, M: {n: 1}, survey: {n: 1}}",
        "0.00001|24000|parameters={q: {n: 1}, M: {n: 70}};escapementThresholds=0.999;stockStatus=0,0.1,0.3,0.6,0.9,1.2,2,3"
      })
  void labelsFit(String firstCatch, String quotas, String settings) throws Exception {
    Path in =
        Folders.write(
            Folders.replace(
                Folders.small(scratch.resolve("in")), Folders.CATCH, "7004", firstCatch),
            Folders.QUOTAS,
            "AltQuota\n" + quotas.replace(',', '\n'));
    Path out = scratch.resolve("out");
    Cli.run(in, out, settings.split(";", -1)).succeeds();
    List<CsvRow> figures = CsvRow.read(out.resolve("figures/captions.csv"));
    assertThat(figures.get(7 * (settings.startsWith("years") ? 1 : 2) + 33).text("file"))
        .endsWith("last-year-density-f-m.svg");
    assertThat(
            Files.readString(out.resolve("report.html")).replaceAll("(?s)<script>.*?</script>", ""))
        .doesNotContain("NaN", " NA ", "Infinity");
    for (CsvRow figure : figures) {
      Element svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(out.resolve("figures").resolve(figure.text("file")).toFile())
              .getDocumentElement();
      String[] size = svg.getAttribute("viewBox").split(" ", -1);
      var texts = svg.getElementsByTagName("text");
      List<Box> boxes =
          IntStream.range(0, texts.getLength())
              .mapToObj(i -> box((Element) texts.item(i)))
              .toList();
      assertThat(boxes)
          .as(figure.text("file"))
          .isNotEmpty()
          .allMatch(
              box ->
                  box.left >= 0
                      && box.top >= 0
                      && box.right <= Double.parseDouble(size[2])
                      && box.bottom <= Double.parseDouble(size[3]))
          .allMatch(box -> boxes.stream().filter(box::overlaps).count() == 1);
    }
  }

  private static Box box(Element text) {
    double size = Double.parseDouble(text.getAttribute("font-size"));
    double width = Typeface.width(text.getTextContent(), size);
    double start =
        Double.parseDouble(text.getAttribute("x"))
            - width
                * Map.of("", 0.0, "middle", 0.5, "end", 1.0).get(text.getAttribute("text-anchor"));
    double base = Double.parseDouble(text.getAttribute("y"));
    return text.hasAttribute("transform")
        ? new Box(
            text.getTextContent(), base - 0.72 * size, -start - width, base + 0.2 * size, -start)
        : new Box(
            text.getTextContent(), start, base - 0.72 * size, start + width, base + 0.2 * size);
  }
}
