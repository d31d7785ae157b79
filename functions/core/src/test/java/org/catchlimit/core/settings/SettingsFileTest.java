package org.catchlimit.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SettingsFileTest {
  private static final List<String> PIECES =
      List.of(
          "stock", "a", ": ", ":", "\n", "  ", "\t", "- ", "[", "]", "{", "}", ",", "&x ", "*x",
          "<<", "!!", "!t ", "\"", "'", "#", "|", "? ", "---", "1", "\0", "%");

  private static Value.Fields read(byte[] yaml, Problems problems) throws IOException {
    var store = new MemoryStore();
    store.write("catchlimit.yaml", yaml);
    return SettingsFile.read(new Tables(new InputFolder(store)), problems).settings();
  }

  @Property(seed = "1", tries = 5000)
  void anyTextGivesSettingsOrARefusalWithItsLine(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var problems = new Problems();
    read(
        random
            .ints(random.nextInt(14), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(joining())
            .getBytes(UTF_8),
        problems);
    assertThat(problems.failure().getMessage()).matches("(?s)|catchlimit.yaml line \\d+: .*");
  }

  @Test
  void wordsAndNumbersStayAsWritten() throws IOException {
    assertThat(
            read(
                    "stock: NO\r\nyears: 010\r\nshared: &s {a: 1e3}\r\nother: {<<: *s, b:\u00A0é}\r\n"
                        .getBytes(StandardCharsets.UTF_16),
                    new Problems())
                .plain())
        .isEqualTo(
            Map.of(
                "stock",
                "NO",
                "years",
                "010",
                "shared",
                Map.of("a", "1e3"),
                "other",
                Map.of("a", "1e3", "b", "é")));
  }

  static Stream<Arguments> pastTheLimits() {
    return Stream.of(
        Arguments.of("# x\n".repeat(300_000), "limit of 1 MB"),
        Arguments.of("a: " + "[".repeat(5000), "Nesting"),
        Arguments.of("a: &a [*a]", "20 levels"),
        Arguments.of(
            "a0: &a0 [1]\n"
                + IntStream.range(1, 16)
                    .mapToObj(
                        i ->
                            "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(3) + "]\n")
                    .collect(joining()),
            "300,000 values"),
        Arguments.of(
            "stock: a\nstock: b\n", "line 2: \"stock\" is also given at catchlimit.yaml line 1"),
        Arguments.of("seasonWeeks=20", "with a space after the colon"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void pastTheLimits(String yaml, String message) throws IOException {
    var problems = new Problems();
    read(yaml.getBytes(UTF_8), problems);
    assertThat(problems.failure().getMessage()).contains(message);
  }
}
