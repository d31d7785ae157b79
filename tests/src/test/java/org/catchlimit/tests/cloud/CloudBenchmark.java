package org.catchlimit.tests.cloud;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.catchlimit.tests.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Prints what a run on LocalStack uses, and what that would cost. Run it with "tests/benchmark
 * cloud".
 */
@ExtendWith(LocalStack.Shared.class)
class CloudBenchmark {
  // List prices in us-east-1, in US dollars; x86, which is dearer than arm64.
  private static final double GB_SECOND = 0.0000166667;
  private static final double INVOCATION = 0.20 / 1e6;
  private static final double TRANSITION = 0.025 / 1000;
  private static final double PUT_OR_LIST = 0.005 / 1000;
  private static final double GET = 0.0004 / 1000;
  private static final double GIGABYTES = 1769 / 1024.0;
  private static final int DEFAULT_CONCURRENCY = 8;

  @Test
  void measure(DeployedStack deployed) throws Exception {
    DeployedStack stack = deployed.connect();
    // One at a time, so that a function has a core to itself, as on Lambda.
    stack.local.cloud("deploy", "--parameter", "Concurrency=1").succeeds();
    print("package, MB", Files.size(Program.JAR) / 1e6);
    String arn = stack.start("{}");
    stack.output(arn);
    Map<String, List<JsonNode>> logs = new LinkedHashMap<>();
    for (String function : DeployedStack.FUNCTIONS) {
      logs.put(function, stack.logs(function, arn));
      print(
          function + ": cold start to the end of its first call, s", coldStart(logs.get(function)));
    }
    List<JsonNode> slices = logs.get("evaluate");
    JsonNode first =
        slices.stream().filter(line -> line.has("sinceColdStartMs")).findFirst().orElseThrow();
    print(
        "evaluate: cold start to the beginning of its first call, s",
        (first.required("sinceColdStartMs").doubleValue() - first.required("ms").doubleValue())
            / 1000);
    print(
        "evaluate: median warm slice, s",
        slices.stream()
            .mapToDouble(line -> line.required("ms").doubleValue() / 1000)
            .sorted()
            .toArray()[slices.size() / 2]);

    List<JsonNode> all = logs.values().stream().flatMap(List::stream).toList();
    double seconds =
        all.stream()
                .mapToDouble(
                    line ->
                        line.required(line.has("sinceColdStartMs") ? "sinceColdStartMs" : "ms")
                                .doubleValue()
                            / 1000)
                .sum()
            + (DEFAULT_CONCURRENCY - 1) * coldStart(slices);
    // Beside its states, each execution has a start and an end, and each child one more.
    long transitions =
        2
            + 3L * (slices.size() + 1)
            + stack.history(arn).stream()
                .filter(event -> event.stateEnteredEventDetails() != null)
                .count();
    double gets = requests(all, "Get");
    double others = requests(all, "") - gets;
    print("invocations", all.size());
    print("function seconds, with a cold start for each of 8 at once", seconds);
    print("state transitions", (double) transitions);
    print("S3 reads", gets);
    print("S3 writes and listings", others);
    print(
        "estimated cost, US cents (goal: under 1)",
        100
            * (seconds * GIGABYTES * GB_SECOND
                + all.size() * INVOCATION
                + (double) transitions * TRANSITION
                + gets * GET
                + others * PUT_OR_LIST));

    stack
        .local
        .cloud("deploy", "--parameter", "Concurrency=2", "--parameter", "MemorySize=1024")
        .succeeds();
    String tenfold = stack.start("{'set': {'gridParts': 10}}");
    stack.output(tenfold);
    print(
        "reducer's peak at ten times the slices, MB (goal: within 1024)",
        stack.logs("reduce", tenfold).get(0).required("peakMb").doubleValue());
  }

  private static double coldStart(List<JsonNode> lines) {
    return lines.stream()
            .filter(line -> line.has("sinceColdStartMs"))
            .findFirst()
            .orElseThrow()
            .required("sinceColdStartMs")
            .doubleValue()
        / 1000;
  }

  private static double requests(List<JsonNode> lines, String kind) {
    return lines.stream()
        .flatMap(line -> line.path("s3").propertyStream())
        .filter(call -> call.getKey().startsWith(kind))
        .mapToDouble(call -> call.getValue().doubleValue())
        .sum();
  }

  private static void print(String what, double figure) {
    System.out.printf(Locale.ROOT, "  %-66s %8.2f%n", what, figure);
  }
}
