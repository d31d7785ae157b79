package org.catchlimit.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchlimit.aws.client.Cloud;
import org.catchlimit.aws.client.Deployer;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.run.Analyses;
import org.catchlimit.core.run.Plan;
import org.catchlimit.core.run.Run;
import org.catchlimit.core.run.Version;
import org.catchlimit.core.store.Keys;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cloud",
    description = "Run on AWS.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      CloudCommand.Deploy.class,
      CloudCommand.Start.class,
      CloudCommand.Status.class,
      CloudCommand.Fetch.class
    })
final class CloudCommand {
  @Command(name = "deploy", description = "Make or update the stack in your AWS account.")
  static final class Deploy extends Subcommand {
    @Mixin private AwsOptions aws = new AwsOptions();

    @Option(
        names = "--parameter",
        paramLabel = "KEY=VALUE",
        description =
            "Concurrency, QuietSeconds, MemorySize or Architecture. It is kept at the next deploy.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException {
      return aws.with(
          account -> {
            Deployer.deploy(account, aws.stack(), parameters, err()::println)
                .forEach(out()::println);
            return 0;
          });
    }
  }

  @Command(name = "run", description = "Upload a folder, run it, and download the results.")
  static final class Start extends Subcommand {
    @Mixin private InputOptions input = new InputOptions();
    @Mixin private AwsOptions aws = new AwsOptions();

    @Mixin private OutOption out = new OutOption();

    @Override
    public Integer call() throws IOException {
      Run run = input.open(Analyses.installed());
      Plan plan = run.plan();
      return aws.with(
          account -> {
            var cloud = new Cloud(account, aws.stack());
            return publish(
                input.resultsFolder(out),
                (folder, progress) -> {
                  Manifest manifest =
                      cloud.fetch(
                          plan.name(),
                          cloud.run(plan, run.folder(), progress),
                          folder.draft(),
                          progress);
                  String version = manifest.json().text("version");
                  if (!version.equals(Version.CURRENT)) {
                    warn(
                        List.of(
                            "the stack runs catchlimit "
                                + version
                                + ", and this is "
                                + Version.CURRENT
                                + ". \"catchlimit cloud deploy\" updates it."));
                  }
                  return manifest;
                });
          });
    }
  }

  @Command(name = "status", description = "Show the latest run of each name, or of one.")
  static final class Status extends Subcommand {
    @Mixin private AwsOptions aws = new AwsOptions();

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The input folder's name.")
    private @Nullable String name;

    @Override
    public Integer call() throws IOException {
      return aws.with(
          account -> {
            var cloud = new Cloud(account, aws.stack());
            if (name != null) {
              Json state = latest(cloud, name);
              out().println(line(name, state));
              state.texts("advice").forEach(out()::println);
              Stream.of("message", "results")
                  .filter(state::has)
                  .map(state::text)
                  .forEach(out()::println);
              out()
                  .println(
                      "Runs with results: "
                          + (cloud.ids(name).isEmpty()
                              ? "none"
                              : String.join(", ", cloud.ids(name))));
            } else if (cloud.names().isEmpty()) {
              out().println("There are no runs yet.");
            } else {
              cloud
                  .names()
                  .forEach(
                      each ->
                          cloud.status(each).ifPresent(state -> out().println(line(each, state))));
            }
            return 0;
          });
    }

    private static String line(String name, Json state) {
      return name
          + ": "
          + state.text("status")
          + (state.has("failedScenarios")
              ? " with " + Decimals.count(state.integer("failedScenarios"), "failed scenario")
              : "")
          + ", asked for at "
          + state.text("requested").replaceFirst("T(.{8}).*", " $1 UTC")
          + (state.has("id") ? ", run " + state.text("id") : "");
    }
  }

  @Command(name = "fetch", description = "Download the results of a finished run.")
  static final class Fetch extends Subcommand {
    @Mixin private AwsOptions aws = new AwsOptions();

    @Parameters(paramLabel = "NAME", description = "The input folder's name.")
    private String name = "";

    @Option(names = "--id", paramLabel = "ID", description = "An earlier run. Default: the latest.")
    private @Nullable String id;

    @Mixin private OutOption out = new OutOption();

    @Override
    public Integer call() throws IOException {
      return aws.with(
          account -> {
            var cloud = new Cloud(account, aws.stack());
            Json state = latest(cloud, name);
            if (id == null && !state.text("status").equals("done")) {
              throw new RunFailure(
                  "The latest run of "
                      + name
                      + " is "
                      + state.text("status")
                      + ", so there is nothing to fetch."
                      + (state.has("message") ? "\n" + state.text("message") : ""));
            }
            String chosen = id == null ? state.text("id") : Keys.folderName(id);
            return publish(
                out.orNamed(Keys.folderName(name), name + " on the stack " + aws.stack()),
                (folder, progress) -> cloud.fetch(name, chosen, folder.draft(), progress));
          });
    }
  }

  private static Json latest(Cloud cloud, String name) {
    return cloud
        .status(name)
        .orElseThrow(
            () ->
                new InvalidInput(
                    "There is no run named "
                        + Problems.quote(name)
                        + ". \"catchlimit cloud status\" lists the names."));
  }
}
