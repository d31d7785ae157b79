package org.catchlimit.aws.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.catchlimit.aws.storage.Latest;
import org.catchlimit.aws.storage.RunState;
import org.catchlimit.core.contract.Progress;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.RunFailure;
import software.amazon.awssdk.services.sfn.SfnClient;
import software.amazon.awssdk.services.sfn.model.DescribeExecutionResponse;
import software.amazon.awssdk.services.sfn.model.ExecutionDoesNotExistException;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;
import software.amazon.awssdk.services.sfn.model.MapRunListItem;

/** One execution of the state machine, from its start to its output. */
final class Execution {
  /**
   * What "cloud run" starts an execution with.
   *
   * @param versions S3's version of each file, so that older ones in the folder do not count
   */
  record Input(String input, Map<String, Object> set, Map<String, String> versions) {}

  private static final long PAUSE_MILLIS = 1000;

  private final SfnClient client;
  private final String arn;
  private long tasks = -1;
  private long shown;

  Execution(SfnClient client, String stateMachine, String runName, Input input) {
    this.client = client;
    // An execution's name has at most 80 characters, of few kinds, and is never used twice.
    String plain =
        Normalizer.normalize(runName, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "-");
    String name = plain.substring(0, Math.min(40, plain.length())) + "-" + UUID.randomUUID();
    arn =
        client
            .startExecution(
                start ->
                    start.stateMachineArn(stateMachine).name(name).input(JsonBinder.line(input)))
            .executionArn();
  }

  /** Shows the slices done, and returns the output or throws the cause. */
  RunState await(Latest latest, Progress progress) {
    progress.stage("Planning", 1);
    while (true) {
      DescribeExecutionResponse execution =
          client.describeExecution(describe -> describe.executionArn(arn));
      if (execution.status() == ExecutionStatus.SUCCEEDED) {
        try {
          return JsonBinder.read(execution.output().getBytes(UTF_8), RunState.class);
        } catch (IOException fault) {
          throw new UncheckedIOException(fault);
        }
      }
      if (execution.status() != ExecutionStatus.RUNNING) {
        String cause =
            Objects.toString(
                execution.cause(),
                "The execution ended as "
                    + execution.status()
                    + ". Start the run again; it computes only what is missing.");
        throw RunState.BAD_INPUT.equals(execution.error())
            ? new InvalidInput(cause)
            : new RunFailure(cause);
      }
      show(latest, progress);
      Account.pause(PAUSE_MILLIS);
    }
  }

  static boolean wasCutShort(SfnClient client, String arn) {
    try {
      return !Set.of(ExecutionStatus.RUNNING, ExecutionStatus.SUCCEEDED)
          .contains(client.describeExecution(describe -> describe.executionArn(arn)).status());
    } catch (ExecutionDoesNotExistException forgotten) {
      return true;
    }
  }

  /** The total is the plan's, since a map run may count only the items that it has started. */
  private void show(Latest latest, Progress progress) {
    if (tasks < 0) {
      latest
          .read()
          .filter(state -> arn.equals(state.execution()))
          .map(RunState::tasks)
          .ifPresent(
              planned -> {
                tasks = planned;
                progress.stage("Slices", tasks);
              });
    }
    if (shown < tasks) {
      long done =
          client.listMapRuns(list -> list.executionArn(arn)).mapRuns().stream()
              .min(Comparator.comparing(MapRunListItem::startDate))
              .map(
                  map ->
                      client
                          .describeMapRun(describe -> describe.mapRunArn(map.mapRunArn()))
                          .itemCounts()
                          .succeeded())
              .orElse(0L);
      for (; shown < Math.min(done, tasks); shown++) {
        progress.step();
      }
      if (shown == tasks) {
        progress.stage("Making the results", 1);
      }
    }
  }
}
