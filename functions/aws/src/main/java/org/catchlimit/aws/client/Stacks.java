package org.catchlimit.aws.client;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.catchlimit.core.problem.RunFailure;
import software.amazon.awssdk.services.cloudformation.CloudFormationClient;
import software.amazon.awssdk.services.cloudformation.model.Capability;
import software.amazon.awssdk.services.cloudformation.model.ChangeSetStatus;
import software.amazon.awssdk.services.cloudformation.model.ChangeSetType;
import software.amazon.awssdk.services.cloudformation.model.CloudFormationException;
import software.amazon.awssdk.services.cloudformation.model.DescribeChangeSetResponse;
import software.amazon.awssdk.services.cloudformation.model.ExecutionStatus;
import software.amazon.awssdk.services.cloudformation.model.Parameter;
import software.amazon.awssdk.services.cloudformation.model.Stack;
import software.amazon.awssdk.services.cloudformation.model.StackStatus;

/** Makes and updates CloudFormation stacks, by change sets. */
record Stacks(CloudFormationClient client) {
  private static final long PAUSE_MILLIS = 1000;

  Optional<Stack> find(String name) {
    try {
      return client.describeStacks(describe -> describe.stackName(name)).stacks().stream()
          .filter(stack -> stack.stackStatus() != StackStatus.DELETE_COMPLETE)
          .findFirst();
    } catch (CloudFormationException fault) {
      if (String.valueOf(fault.getMessage()).contains("does not exist")) {
        return Optional.empty();
      }
      throw fault;
    }
  }

  Optional<String> output(String name, String key) {
    return find(name).stream()
        .flatMap(stack -> stack.outputs().stream())
        .filter(output -> output.outputKey().equals(key))
        .map(output -> output.outputValue())
        .findFirst();
  }

  /**
   * Brings a stack to a template, and says what that took. Parameters not given keep their values.
   */
  String apply(String name, String template, Map<String, String> given) {
    Optional<Stack> existing = settled(name);
    if (existing.isPresent() && existing.get().stackStatus() == StackStatus.ROLLBACK_COMPLETE) {
      // A stack whose creation failed holds nothing, and cannot be updated.
      client.deleteStack(delete -> delete.stackName(name));
      client.waiter().waitUntilStackDeleteComplete(describe -> describe.stackName(name));
      existing = Optional.empty();
    }
    boolean isNew =
        existing.isEmpty() || existing.get().stackStatus() == StackStatus.REVIEW_IN_PROGRESS;
    Map<String, String> values = new TreeMap<>();
    existing.ifPresent(
        stack ->
            stack
                .parameters()
                .forEach(
                    parameter -> values.put(parameter.parameterKey(), parameter.parameterValue())));
    values.putAll(given);
    String id =
        client
            .createChangeSet(
                change ->
                    change
                        .stackName(name)
                        .changeSetName("catchlimit-" + UUID.randomUUID())
                        .templateBody(template)
                        .changeSetType(isNew ? ChangeSetType.CREATE : ChangeSetType.UPDATE)
                        .capabilities(Capability.CAPABILITY_IAM, Capability.CAPABILITY_AUTO_EXPAND)
                        .parameters(
                            values.entrySet().stream()
                                .map(
                                    value ->
                                        Parameter.builder()
                                            .parameterKey(value.getKey())
                                            .parameterValue(value.getValue())
                                            .build())
                                .toList()))
            .id();
    DescribeChangeSetResponse change =
        awaitChange(
            id,
            set ->
                set.status() == ChangeSetStatus.CREATE_COMPLETE
                    || set.status() == ChangeSetStatus.FAILED);
    if (change.status() == ChangeSetStatus.FAILED) {
      if (!String.valueOf(change.statusReason())
          .matches("(?s).*(didn't contain changes|No updates are to be performed).*")) {
        throw new RunFailure("AWS did not accept the stack " + name + ": " + change.statusReason());
      }
      client.deleteChangeSet(delete -> delete.changeSetName(id));
      return "is up to date";
    }
    client.executeChangeSet(execute -> execute.changeSetName(id));
    // Until the change has begun, the stack still shows the end of the one before.
    awaitChange(
        id,
        set ->
            set.executionStatus() != ExecutionStatus.AVAILABLE
                && set.executionStatus() != ExecutionStatus.EXECUTE_IN_PROGRESS);
    StackStatus status = settled(name).map(Stack::stackStatus).orElse(StackStatus.DELETE_COMPLETE);
    if (status != StackStatus.CREATE_COMPLETE && status != StackStatus.UPDATE_COMPLETE) {
      throw new RunFailure(
          "The stack "
              + name
              + " ended as "
              + status
              + ". "
              + firstFailure(name, change.creationTime()));
    }
    return isNew ? "was made" : "was updated";
  }

  private DescribeChangeSetResponse awaitChange(
      String id, Predicate<DescribeChangeSetResponse> ended) {
    while (true) {
      DescribeChangeSetResponse change =
          client.describeChangeSet(describe -> describe.changeSetName(id));
      if (ended.test(change)) {
        return change;
      }
      Account.pause(PAUSE_MILLIS);
    }
  }

  private Optional<Stack> settled(String name) {
    Optional<Stack> stack = find(name);
    while (stack
        .filter(
            found ->
                found.stackStatusAsString().endsWith("_IN_PROGRESS")
                    && found.stackStatus() != StackStatus.REVIEW_IN_PROGRESS)
        .isPresent()) {
      Account.pause(PAUSE_MILLIS);
      stack = find(name);
    }
    return stack;
  }

  /** Events come newest first, and the earliest failure is the cause of the rest. */
  private String firstFailure(String name, Instant since) {
    return client
        .describeStackEventsPaginator(describe -> describe.stackName(name))
        .stackEvents()
        .stream()
        .takeWhile(event -> !event.timestamp().isBefore(since))
        .filter(event -> event.resourceStatusAsString().endsWith("_FAILED"))
        .reduce((later, earlier) -> earlier)
        .map(event -> event.logicalResourceId() + ": " + event.resourceStatusReason())
        .orElse("Its Events tab in the CloudFormation console has the reason.");
  }
}
