package org.catchlimit.tests.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as users save them are read alike, and files that have slipped are refused. */
class ProjectionInputTest {
  private static final String STOCK = "flatfish.dat";

  @TempDir Path in;
  @TempDir Path out;

  @BeforeEach
  void copyExample() throws IOException {
    Folders.copy(ProjectionFolders.ONE_STOCK, in);
  }

  private Map<String, String> results(String... settings) throws IOException {
    return Folders.hashes(
        Cli.tables(
            in,
            out,
            Stream.concat(Stream.of("projection.simulations=6"), Stream.of(settings))
                .toArray(String[]::new)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10, 24, 25, 26, 35, 10_000})
  void lineEndsMayFallAnywhere(int wordsInLine) throws IOException {
    Map<String, String> plain = results();
    for (String file : List.of("spm.dat", STOCK)) {
      String[] words =
          Files.readString(in.resolve(file)).replaceAll("#.*", "").strip().split("\\s+", -1);
      Folders.write(
          in,
          file,
          IntStream.range(0, words.length)
              .mapToObj(i -> words[i] + ((i + 1) % wordsInLine == 0 ? "\r" : "\t"))
              .collect(joining()));
    }
    assertThat(results()).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252"})
  void anyEncodingAndAnyCommentIsRead(String encoding) throws IOException {
    Map<String, String> plain = results();
    String text =
        "# été … 1 2 3\r\n"
            + Files.readString(in.resolve(STOCK)).replace("\n", "\r\n").replace("0.4 #", ".4E+00#")
            + "the end";
    Files.write(in.resolve(STOCK), text.getBytes(Charset.forName(encoding)));
    assertThat(results()).isEqualTo(plain);
  }

  /**
   * The last line of the stock file is left out: mode 1 does not use it, and it may be any length.
   */
  @ParameterizedTest
  @CsvSource({"flatfish.dat, 1", "spm.dat, 0"})
  void aValueMissingFromOrAddedToAnyLineIsRefused(String file, int unusedLines) throws IOException {
    List<String> lines = Files.readAllLines(in.resolve(file));
    for (int i = 0; i < lines.size() - unusedLines; i++) {
      String line = lines.get(i).replaceAll("#.*", "").strip();
      String last = line.substring(line.lastIndexOf(' ') + 1);
      for (String slipped :
          line.isEmpty()
              ? List.<String>of()
              : List.of(line.substring(0, line.length() - last.length()), line + " " + last)) {
        List<String> changed = new ArrayList<>(lines);
        changed.set(i, slipped);
        Files.write(in.resolve(file), changed);
        Cli check = Cli.call("check", in);
        assertThat(check.status()).as("line %d as: %s", i + 1, slipped).isEqualTo(2);
        assertThat(check.err())
            .contains(file + " line " + (line.split(" ", -1).length >= 25 ? (i + 1) + ":" : ""));
      }
    }
  }

  /**
   * Here the value read in place of the count is a fair count, so only the comments show the slip.
   */
  @ParameterizedTest
  @CsvSource({
    "'9 8 7 6 5 3', '5 4 3 2 2'",
    "'9 8 7 6', '3 4 3 2 2'",
    "'9 8 7 6 5', '5 4 3 2'",
    "'9 8 7 6 5', '5 4 3 2 2 2'"
  })
  void aSlipIsRefusedInAFileWithOneValueToALine(String numbers, String recruits)
      throws IOException {
    BiFunction<String, String, String> file =
        (n, r) ->
            ("s 0 0 1 1 0.1 1 0.4 0.35 1 5 1"
                    + " # 0.2 0.2 0.2 0.2 0.2"
                    + " # 1 1 1 1 1".repeat(4)
                    + " # "
                    + n
                    + " # 5 # "
                    + r
                    + " # 9 9 9 9 9")
                .replace(' ', '\n');
    Folders.write(in, STOCK, file.apply("9 8 7 6 5", "5 4 3 2 2"));
    Cli.call("check", in, "--set", "projection.catches=none").succeeds();
    Folders.write(in, STOCK, file.apply(numbers, recruits));
    Cli.call("check", in, "--set", "projection.catches=none").isRefused(STOCK + " line");
  }

  /** Rows wrap at three values, and the value read in place of the count is a fair one. */
  @ParameterizedTest
  @ValueSource(strings = {"1 1 1\n1\n", "1 1 1\n1 1 1\n"})
  void aSlipIsRefusedInAFileWithWrappedRows(String selectivity) throws IOException {
    String row = ".2 .2 .2\n.2 .2\n";
    UnaryOperator<String> file =
        given ->
            "s 0 0 1 1 0.1 1 0.4 0.35 1 5 1\n"
                + row.repeat(4)
                + given
                + "9 8 7\n6 2\n4\n3 3 3\n3\n9 9 9\n9\n";
    Cli.call("check", Folders.write(in, STOCK, file.apply(row)), "--set", "projection.catches=none")
        .succeeds();
    Cli.call(
            "check",
            Folders.write(in, STOCK, file.apply(selectivity)),
            "--set",
            "projection.catches=none")
        .isRefused(STOCK + " line 10, where selectivity");
  }

  @Test
  void aMissingMaleMaturityRowIsNamed() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(in.resolve(STOCK)));
    lines.remove(lines.indexOf("# Female weight at spawning") - 1);
    Files.write(in.resolve(STOCK), lines);
    Cli.run(in, out).isRefused(STOCK + " line", "male maturity row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 # tier | 5 # tier | line 3: found \"5\"; expected the tier",
        "1 2 3 4 5 6 7 | 1 2 3 4 5 6 98 | no alternative 98",
        "1 # recruitment | 4 # recruitment | environmental series",
        "1 # recruitment | 3 # recruitment | srecpar.dat: the file is missing",
        "1 # TAC flag | 0 # TAC flag | tacpar.dat: the file is missing",
        "flatfish.dat | ../other.dat | the stock file \"../other.dat\" is missing",
        "2026 12500 | 26 12500 | expected the year of a fixed catch",
        "2026 12500 | 2026 12,500 | found \"12,500\"",
        "2026 12500 | 2026 NaN | found \"NaN\"",
        "2026 12500 | 2026 12500000 | Made_up_flatfish, alternative 1, year 2026: no F up to 100",
        "1000 # simulations | 900000 # simulations | projection.detail=no"
      })
  void badInputIsRefusedWithItsCause(String old, String text, String message) throws IOException {
    Folders.replace(in, "spm.dat", old, text);
    Cli.run(in, out).isRefused(message);
    Cli.call("check", in).isRefused(message);
    assertThat(out.resolve("summary_table.csv")).doesNotExist();
  }

  @Test
  void theTacModelRefusesTonnesAndCatchesThatDoNotFitItsStocks() throws IOException {
    Folders.copy(ProjectionFolders.THREE_STOCKS, in);
    Cli.run(in, out, "projection.catches=1,2").isRefused("a catch for each stock");
    Cli.run(in, out, "projection.catches=none").isRefused("at least one year of fixed catch");
    Cli.run(in, out, "projection.catches=1000,0,0").isRefused("TAC group 2 has no catch");
    Cli.run(Folders.replace(in, "spm.dat", "1000 1000 1000", "1 1 1"), out)
        .isRefused("thousands of tonnes");
  }

  @Test
  void filesAndSwitchesCanBeNamed() throws IOException {
    Map<String, String> plain = results("projection.cap4=yes");
    String text = Files.readString(in.resolve("spm.dat"));
    Files.move(in.resolve("spm.dat"), in.resolve("mine.dat"));
    Folders.write(in, "options.txt", "# As the authors built it.\ncap4=yes recruits=per-sex\n");
    assertThat(results("projection.setupFile=mine.dat")).isEqualTo(plain);
    Folders.write(in, "setup.dat", text.substring(0, text.indexOf("\n\n")));
    Folders.write(in, "flat_spcat.dat", text.substring(text.indexOf("\n\n")));
    assertThat(results("projection.catchFile=flat_spcat.dat", "projection.fixed=all"))
        .isEqualTo(plain);
    Cli.run(in, out).isRefused("spp_catch.dat: the file is missing", "projection.catchFile");
  }
}
