package org.catchlimit.tests.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.catchlimit.aws.storage.PassingFault;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.tests.support.Cli;
import org.junit.jupiter.api.Test;

/** What LocalStack does not enforce, checked on the template and the definition themselves. */
class TemplateTest {
  @Test
  void theBucketIsPrivateEncryptedVersionedAndKept() throws IOException {
    Template template = Template.read();
    JsonNode bucket = template.properties("Bucket");
    assertThat(template.resources().path("Bucket").required("DeletionPolicy").asText())
        .isEqualTo("Retain");
    assertThat(
            bucket.path("PublicAccessBlockConfiguration").valueStream().map(JsonNode::booleanValue))
        .hasSize(4)
        .containsOnly(true);
    assertThat(bucket.path("BucketEncryption").toString()).contains("AES256");
    assertThat(bucket.path("VersioningConfiguration").required("Status").asText())
        .isEqualTo("Enabled");
    assertThat(
            bucket
                .path("LifecycleConfiguration")
                .path("Rules")
                .valueStream()
                .filter(rule -> rule.has("ExpirationInDays"))
                .map(
                    rule ->
                        rule.required("Prefix").asText()
                            + rule.required("ExpirationInDays").intValue()))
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
    List<JsonNode> tasks =
        tasks(Trees.parse(Files.readString(Cli.ROOT.resolve("statemachine/catchlimit.asl.json"))))
            .toList();
    assertThat(tasks)
        .hasSize(7)
        .allSatisfy(
            task -> {
              Map<String, Integer> attempts = new HashMap<>();
              for (JsonNode retry : task.path("Retry")) {
                assertThat(retry.required("JitterStrategy").asText()).isEqualTo("FULL");
                Trees.texts(retry.path("ErrorEquals"))
                    .forEach(
                        error -> attempts.put(error, retry.required("MaxAttempts").intValue()));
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

  private static Stream<JsonNode> tasks(JsonNode machine) {
    return machine
        .path("States")
        .valueStream()
        .flatMap(
            state ->
                state.required("Type").asText().equals("Task")
                    ? Stream.of(state)
                    : tasks(state.path("ItemProcessor")));
  }
}
