package org.catchlimit.tests.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.catchlimit.aws.storage.PassingFault;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.text.Json;
import org.catchlimit.tests.support.Cli;
import org.junit.jupiter.api.Test;

/** What LocalStack does not enforce, checked on the template and the definition themselves. */
class TemplateTest {
  @Test
  void theBucketIsPrivateEncryptedVersionedAndKept() throws IOException {
    Template template = Template.read();
    Json bucket = template.properties("Bucket");
    assertThat(template.resources().object("Bucket").text("DeletionPolicy")).isEqualTo("Retain");
    assertThat(bucket.object("PublicAccessBlockConfiguration").fields().values())
        .hasSize(4)
        .containsOnly(true);
    assertThat(bucket.object("BucketEncryption").toString()).contains("AES256");
    assertThat(bucket.object("VersioningConfiguration").text("Status")).isEqualTo("Enabled");
    assertThat(
            bucket.object("LifecycleConfiguration").objects("Rules").stream()
                .filter(rule -> rule.has("ExpirationInDays"))
                .map(rule -> rule.text("Prefix") + rule.integer("ExpirationInDays")))
        .containsExactly("runs/30");
    assertThat(template.properties("BucketPolicy").toString())
        .contains("\"Effect\":\"Deny\"", "\"aws:SecureTransport\":\"false\"");
  }

  @Test
  void eachRoleIsHeldToItsOwnPrefixes() throws IOException {
    Template template = Template.read();
    BiFunction<String, String, List<String>> allowed =
        (action, key) ->
            DeployedStack.FUNCTIONS.stream()
                .filter(function -> template.allows(function, action, key))
                .toList();
    assertThat(allowed.apply("PutObject", "inputs/a/b.csv")).isEmpty();
    assertThat(allowed.apply("DeleteObject", "results/a/1/b.csv")).isEmpty();
    assertThat(allowed.apply("GetObject", "inputs/a/b.csv")).containsExactly("plan");
    assertThat(allowed.apply("PutObject", "runs/1/partials/0/b.bin")).containsExactly("evaluate");
    assertThat(allowed.apply("PutObject", "results/a/1/b.csv")).containsExactly("reduce", "finish");
    assertThat(allowed.apply("ListBucket", "")).isEmpty();
  }

  @Test
  void everyTaskRetriesPassingFaultsAndCrashesButNotBadInput() throws IOException {
    List<Json> tasks =
        tasks(Json.parse(Files.readAllBytes(Cli.ROOT.resolve("statemachine/catchlimit.asl.json"))))
            .toList();
    assertThat(tasks)
        .hasSize(7)
        .allSatisfy(
            task -> {
              Map<String, Integer> attempts = new HashMap<>();
              for (Json retry : task.objects("Retry")) {
                assertThat(retry.text("JitterStrategy")).isEqualTo("FULL");
                retry
                    .texts("ErrorEquals")
                    .forEach(error -> attempts.put(error, retry.integer("MaxAttempts")));
              }
              assertThat(attempts)
                  .containsKeys(
                      "Lambda.ServiceException",
                      "Lambda.AWSLambdaException",
                      "Lambda.SdkClientException",
                      "Lambda.ClientExecutionTimeoutException",
                      "Lambda.TooManyRequestsException",
                      PassingFault.class.getName())
                  .containsEntry("Lambda.Unknown", 1)
                  .containsEntry("Sandbox.Timedout", 1)
                  .doesNotContainKeys(
                      "States.ALL", "States.TaskFailed", InvalidInput.class.getName());
            });
  }

  private static Stream<Json> tasks(Json machine) {
    Json states = machine.object("States");
    return states.fields().keySet().stream()
        .map(states::object)
        .flatMap(
            state ->
                state.text("Type").equals("Task")
                    ? Stream.of(state)
                    : tasks(state.object("ItemProcessor")));
  }
}
