package org.catchlimit.tests.cloud;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.catchlimit.tests.support.Cli;
import org.yaml.snakeyaml.Yaml;

/** The SAM template, with each !Tag read as plain text. */
record Template(JsonNode resources) {
  static Template read() throws IOException {
    String yaml =
        Files.readString(Cli.ROOT.resolve("infrastructure/template.yaml"))
            .replaceAll("!(Sub|Ref|GetAtt) ", "");
    return new Template(Trees.of(new Yaml().load(yaml)).path("Resources"));
  }

  JsonNode properties(String resource) {
    return resources.path(resource).path("Properties");
  }

  /** Whether a function's role allows an S3 action on a key, or a listing of a prefix. */
  boolean allows(String function, String action, String key) {
    String role =
        properties(Character.toUpperCase(function.charAt(0)) + function.substring(1) + "Function")
            .required("Role")
            .asText()
            .replace(".Arn", "");
    return properties(role)
        .path("Policies")
        .get(0)
        .path("PolicyDocument")
        .path("Statement")
        .valueStream()
        .filter(
            statement ->
                statement.required("Effect").asText().equals("Allow")
                    && Trees.texts(statement.path("Action")).contains("s3:" + action))
        .anyMatch(
            statement ->
                action.startsWith("List")
                    ? Trees.texts(statement.path("Resource")).contains("Bucket.Arn")
                        && matches(
                            Trees.texts(statement.at("/Condition/StringLike/s3:prefix")), key)
                    : matches(Trees.texts(statement.path("Resource")), "${Bucket.Arn}/" + key));
  }

  private static boolean matches(List<String> patterns, String text) {
    return patterns.stream()
        .anyMatch(pattern -> text.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q")));
  }
}
