package org.catchlimit.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.catchlimit.core.input.Encoding;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.text.Decimals;

/** Seeded properties of the one table reader. */
class TablesTest {
  private static final List<Column> COLUMNS =
      List.of(Column.required("Year"), Column.required("Catch.t"), Column.optional("cv.f.t"));
  private static final TableSpec SPEC =
      new TableSpec(List.of("catch_data"), COLUMNS, 500, Set.of());
  private static final List<String> PIECES =
      List.of(
          "Year", "Catch.t", "cv.f.t", ",", ";", "\t", " ", "\n", "\r", "\"", "#", "1", "997", ".",
          "%", "-", "e9", "NA", "sep=", "\0", "\uFEFF", "\uFFFF", "é");

  private static List<List<Double>> read(String file, byte[] bytes, Problems problems)
      throws IOException {
    var store = new MemoryStore();
    store.write(file, bytes);
    List<List<Double>> rows = new ArrayList<>();
    new Tables(new InputFolder(store))
        .open(SPEC, problems)
        .ifPresent(
            table ->
                table.forEachRow(
                    problems,
                    row ->
                        rows.add(
                            COLUMNS.stream()
                                .map(column -> row.number(column).orElse(Double.NaN))
                                .toList())));
    return rows;
  }

  private static void givesRowsOrNamesTheFile(String file, byte[] bytes) throws IOException {
    var problems = new Problems();
    List<List<Double>> rows = read(file, bytes, problems);
    if (problems.any()) {
      assertThat(problems.failure().getMessage())
          .startsWith(file)
          .doesNotContain("Exception", "\0");
    } else {
      assertThat(rows)
          .isNotEmpty()
          .allSatisfy(row -> assertThat(row).noneMatch(value -> value.isInfinite()));
    }
  }

  @Property(seed = "1", tries = 500)
  void anyBytesGiveATableOrARefusal(@ForAll @Size(max = 300) byte[] bytes, @ForAll boolean workbook)
      throws IOException {
    givesRowsOrNamesTheFile(workbook ? "catch_data.xlsx" : "catch_data.csv", bytes);
  }

  @Property(seed = "2", tries = 1500)
  void anyMixOfTablePiecesGivesATableOrARefusal(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(30), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(joining("", random.nextBoolean() ? "Year,Catch.t\n" : "", ""));
    givesRowsOrNamesTheFile("catch_data.csv", text.getBytes(UTF_8));
  }

  @Property(seed = "3", tries = 200)
  void aDamagedWorkbookGivesItsOwnTableOrARefusal(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    byte[] bytes = workbook(List.of(List.of(1997.0, 14358.0, 17.0)));
    random
        .ints(1 + random.nextInt(3), 0, bytes.length)
        .forEach(at -> bytes[at] = (byte) random.nextInt());
    givesRowsOrNamesTheFile("catch_data.xlsx", bytes);
    assertThat(read("catch_data.xlsx", bytes, new Problems()))
        .isSubsetOf(List.of(List.of(1997.0, 14358.0, 17.0)));
  }

  @Property(seed = "4", tries = 1500)
  void aTableInAnySupportedFormReadsBackTheSame(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    // The first row's 0.5 shows which mark is the decimal one.
    List<List<Double>> rows =
        IntStream.range(0, 1 + random.nextInt(6))
            .mapToObj(
                i ->
                    List.of(
                        1990.0 + i,
                        random.nextInt(4) == 0
                            ? Double.NaN
                            : random.nextInt(1 << (1 + random.nextInt(29)))
                                / pick(random, 1.0, 10.0, 1000.0),
                        i == 0 ? 0.5 : random.nextInt(99)))
            .toList();
    boolean isWorkbook = random.nextInt(20) == 0;
    var problems = new Problems();
    String file =
        pick(random, "catch_data", "Catch Data", "CATCH.DATA")
            + (isWorkbook ? ".xlsx" : pick(random, ".csv", ".TSV", ".txt"));
    byte[] bytes = isWorkbook ? workbook(rows) : text(rows, random);
    List<List<Double>> read = read(file, bytes, problems);
    assertThat(problems.failure().getMessage()).as(Encoding.decode(bytes)).isEmpty();
    assertThat(read).as(Encoding.decode(bytes)).isEqualTo(rows);
  }

  private static byte[] text(List<List<Double>> rows, Random random) {
    String separator = pick(random, ",", ";", "\t");
    boolean decimalComma = !separator.equals(",") && random.nextBoolean();
    String thousands = pick(random, "", " ", "\u00A0", decimalComma ? "" : ",");
    boolean quoteAll = random.nextBoolean();
    boolean rowNames = random.nextBoolean();
    String pad = pick(random, "", " ", quoteAll || thousands.equals(",") ? "" : "\u00A0");
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
    Collections.shuffle(order, random);
    String end = pick(random, "\n", "\r\n", "\r");
    String trailing = separator.repeat(random.nextInt(3));
    BiFunction<String, List<String>, String> line =
        (name, cells) ->
            Stream.concat(Stream.of(name).filter(cell -> rowNames), order.stream().map(cells::get))
                .map(
                    cell ->
                        pad
                            + (quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                            + pad)
                .collect(joining(separator, "", trailing + end + pick(random, "", "", end)));
    var text =
        new StringBuilder(
            pick(
                random,
                "",
                "sep=" + separator + end,
                "Données, 1997" + end + "# Year; Catch.t" + end));
    text.append(
        line.apply(
            "",
            pick(
                random,
                List.of("Year", "Catch.t", "cv.f.t"),
                List.of("YEAR", "catch t", "CV_F_T"))));
    for (List<Double> row : rows) {
      text.append(
          line.apply(
              "row",
              row.stream()
                  .map(
                      value ->
                          value.isNaN()
                              ? pick(random, "NA", "N/A", "#N/A", "NaN", ".", "-", "", "-999")
                              : Decimals.grouped(value)
                                  .replace(",", "~")
                                  .replace('.', decimalComma ? ',' : '.')
                                  .replace("~", thousands))
                  .toList()));
    }
    String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    boolean mark = !charset.startsWith("win") && random.nextBoolean();
    return ((mark ? "\uFEFF" : "")
            + (random.nextBoolean() ? text : text.substring(0, text.length() - end.length())))
        .getBytes(Charset.forName(charset));
  }

  private static byte[] workbook(List<List<Double>> rows) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Xlsx.write(
        bytes,
        workbook -> {
          var sheet = workbook.newWorksheet("Sheet1");
          for (int column = 0; column < 3; column++) {
            sheet.value(1, column + 1, COLUMNS.get(column).name());
            for (int row = 0; row < rows.size(); row++) {
              if (!rows.get(row).get(column).isNaN()) {
                sheet.value(row + 2, column + 1, rows.get(row).get(column));
              }
            }
          }
        });
    return bytes.toByteArray();
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
