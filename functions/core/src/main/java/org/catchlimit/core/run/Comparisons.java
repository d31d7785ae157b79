package org.catchlimit.core.run;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.catchlimit.core.contract.Analysis;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Output;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Json;
import org.catchlimit.core.text.Words;

/** The last step: sets a batch's scenarios, or two finished runs, side by side. */
public final class Comparisons {
  /** Why a scenario has no results, and whether that is for the user to mend. */
  public record Failure(String message, boolean badInput) {
    public static Failure of(Throwable fault) {
      return new Failure(RunFailure.describe(fault), fault instanceof InvalidInput);
    }
  }

  private Comparisons() {}

  /**
   * Compares a batch's scenarios, and writes its manifest.
   *
   * @param failures by scenario number, those that failed after they were planned
   */
  public static Manifest finishBatch(
      Analyses analyses,
      Plan plan,
      Map<Integer, Failure> failures,
      Store out,
      Workers workers,
      Instant started)
      throws IOException {
    List<Member> members = new ArrayList<>();
    List<Json> listed = new ArrayList<>();
    Map<String, String> outputs = new TreeMap<>();
    var warned = new BatchWarnings();
    for (int index = 0; index < plan.scenarios().size(); index++) {
      Plan.Entry entry = plan.scenarios().get(index);
      Failure failure =
          entry.failure() != null ? new Failure(entry.failure(), true) : failures.get(index);
      var member =
          new Member(
              entry.name(),
              entry.folder(),
              out.under(entry.folder()),
              failure == null ? null : failure.message());
      members.add(member);
      Json json = new Json().with("name", entry.name());
      if (failure == null) {

        listed.add(
            json.with("status", "done").with("folder", entry.folder()).with("id", entry.id()));
      } else {
        listed.add(
            json.with("status", "failed")
                .with("message", failure.message())
                .with("badInput", failure.badInput()));
      }
    }
    List<Member> finished = members.stream().filter(Member::finished).toList();
    workers.inOrder(
        "Comparing",
        finished.size(),
        i -> Map.entry(finished.get(i), finished.get(i).manifest()),
        read -> {
          read.getValue()
              .outputs()
              .forEach((file, hash) -> outputs.put(read.getKey().folder() + "/" + file, hash));
          warned.add(read.getKey().name(), read.getValue().warnings());
        });
    if (finished.isEmpty()) {
      Failure first = new TreeMap<>(failures).firstEntry().getValue();
      throw first.badInput() ? new InvalidInput(first.message()) : new RunFailure(first.message());
    }
    var problems = new Problems();
    warned.passTo(problems);
    Results results = results(out, plan.stock(), plan.inputs(), problems, workers);
    List<String> summary = analyses.named(plan.analysis(), "plan").compare(members, results);
    outputs.putAll(results.written());
    return Manifests.write(
        Manifests.start(plan.id(), plan.analysis(), started)
            .with("summary", summary)
            .with("warnings", problems.warnings())
            .with("settings", new Json().with("stock", plan.stock()))
            .with("inputs", plan.inputs())
            .with("scenarios", listed)
            .with("outputs", outputs),
        out);
  }

  /** Refuses runs that cannot be compared, and returns their analysis. */
  public static Analysis check(Analyses analyses, List<Member> members) throws IOException {
    var problems = new Problems();
    Set<String> names = new LinkedHashSet<>();
    for (Member member : members) {
      Optional<Manifest> manifest = Manifest.read(member.results());
      if (manifest.isEmpty()) {
        problems.error(
            member.name(),
            "there is no manifest.json, so this is not a finished run. Give a folder that \"catchlimit run\" wrote.");
      } else if (!manifest.get().json().has("details")) {
        problems.error(
            member.name(),
            "this is a batch or a comparison. Give the folder of one scenario in it.");
      } else {
        names.add(manifest.get().analysis());
      }
    }
    if (names.size() > 1) {
      problems.error(
          Words.and(members.stream().map(Member::name).toList()),
          "these are runs of " + Words.and(names) + ". Compare runs of one analysis.");
    }
    problems.throwIfAny();
    return analyses.named(names.iterator().next(), Manifest.NAME);
  }

  /** Compares finished runs with the first. */
  public static Manifest compare(
      Analysis analysis, List<Member> members, Store out, Workers workers) throws IOException {
    Instant started = Instant.now();
    List<String> ids = members.stream().map(member -> member.manifest().id()).toList();
    var problems = new Problems();
    members.forEach(
        member ->
            member.manifest().warnings().forEach(warning -> problems.warn(member.name(), warning)));
    String stock = members.get(members.size() - 1).manifest().stock();
    Results results = results(out, stock, Map.of(), problems, workers);
    List<String> summary = analysis.compare(members, results);
    return Manifests.write(
        Manifests.start(Run.id(ids), analysis.name(), started)
            .with("summary", summary)
            .with("warnings", problems.warnings())
            .with("compared", ids)
            .with("outputs", results.written()),
        out);
  }

  private static Results results(
      Store out, String stock, Map<String, String> inputs, Problems problems, Workers workers) {
    return new Results(
        out,
        new Results.About(stock, Version.CURRENT, new Json(), inputs),
        List.of(Output.TABLES, Output.REPORT),
        problems,
        workers);
  }
}
