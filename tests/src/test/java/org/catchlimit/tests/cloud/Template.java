package org.catchlimit.tests.cloud;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.catchlimit.core.text.Json;
import org.catchlimit.tests.support.Cli;

/** The SAM template, with each !Tag read as plain text. */
record Template(Json resources) {
  static Template read() throws IOException {
    String yaml =
        Files.readString(Cli.ROOT.resolve("infrastructure/template.yaml"))
            .replaceAll("!(Sub|Ref|GetAtt) ", "");
    return new Template(
        Json.of(new org.yaml.snakeyaml.Yaml().<Map<String, Object>>load(yaml)).object("Resources"));
  }

  Json properties(String resource) {
    return resources.object(resource).object("Properties");
  }

  /** Whether a function's role allows an S3 action on a key, or a listing of a prefix. */
  boolean allows(String function, String action, String key) {
    String role =
        properties(Character.toUpperCase(function.charAt(0)) + function.substring(1) + "Function")
            .text("Role")
            .replace(".Arn", "");
    return properties(role)
        .objects("Policies")
        .get(0)
        .object("PolicyDocument")
        .objects("Statement")
        .stream()
        .filter(
            statement ->
                statement.text("Effect").equals("Allow")
                    && statement.texts("Action").contains("s3:" + action))
        .anyMatch(
            statement ->
                action.startsWith("List")
                    ? statement.texts("Resource").contains("Bucket.Arn")
                        && matches(
                            statement.object("Condition").object("StringLike").texts("s3:prefix"),
                            key)
                    : matches(statement.texts("Resource"), "${Bucket.Arn}/" + key));
  }

  private static boolean matches(List<String> patterns, String text) {
    return patterns.stream()
        .anyMatch(pattern -> text.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q")));
  }
}
