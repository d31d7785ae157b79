package org.catchlimit.core.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.Progress;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.plan.Scenario;
import org.catchlimit.core.problem.Failure;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.results.BatchResults;
import org.catchlimit.core.results.ResultsFolder;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Decimals;

/** Runs a plan on this machine's threads. */
public final class LocalRunner {

  private static final long SCENARIO_BYTES = 60_000_000;

  private static final long MEGABYTE = 1 << 20;

  private final Run run;
  private final Plan plan;
  private final ResultsFolder folder;
  private final Instant started = Instant.now();
  private final Map<Integer, Failure> failures = new ConcurrentHashMap<>();

  private LocalRunner(Run run, Plan plan, ResultsFolder folder) {
    this.run = run;
    this.plan = plan;
    this.folder = folder;
  }

  /** Writes the results to the folder's draft; the caller publishes them. */
  public static Manifest run(
      Analyses analyses, Run run, Plan plan, ResultsFolder folder, Workers workers)
      throws IOException {
    var runner = new LocalRunner(run, plan, folder);
    if (!plan.isBatch()) {
      try {
        return runner.runScenario(0, folder.draft(), workers);
      } catch (OutOfMemoryError fault) {
        throw runner.outOfMemory(0, fault);
      }
    }
    runner.runBatch(workers);
    return BatchResults.finish(
        analyses, plan, runner.failures, folder.draft(), workers, runner.started);
  }

  private void runBatch(Workers workers) throws IOException {
    int count = plan.scenarios().size();
    // Many small scenarios get a thread each; a few, or large ones, share all the threads in turn.
    boolean threadEach =
        count >= 4 * workers.threads() && plan.scenarios().stream().allMatch(Plan.Entry::isSmall);
    Workers outer =
        threadEach ? workers.fitting(SCENARIO_BYTES) : new Workers(1, workers.progress());
    Workers inner = threadEach ? Workers.ONE : new Workers(workers.threads(), Progress.NONE);
    Set<Integer> crowdedOut = new ConcurrentSkipListSet<>();
    outer.each(
        "Scenarios",
        count,
        index -> {
          try {
            runMember(index, inner);
          } catch (OutOfMemoryError fault) {
            crowdedOut.add(index);
          }
        });
    // Memory is shared, so the thread that ran out may not be the one that took it.
    for (int index : crowdedOut) {
      try {
        runMember(index, Workers.ONE);
      } catch (OutOfMemoryError fault) {
        failures.put(index, Failure.of(outOfMemory(index, fault)));
      }
    }
  }

  /** Runs one scenario of a batch, and notes a fault that is its own. */
  private void runMember(int index, Workers workers) {
    Plan.Entry entry = plan.scenarios().get(index);
    try {
      if (entry.failure() == null) {
        runScenario(index, folder.draft().under(entry.folder()), workers);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (UncheckedIOException fault) {
      // A full disk is the whole batch's fault.
      throw fault;
    } catch (RuntimeException fault) {
      failures.put(index, Failure.of(fault));
    }
  }

  private Manifest runScenario(int index, Store out, Workers workers) throws IOException {
    Scenario scenario = run.scenario(index);
    List<Slice> slices = scenario.slices();
    Store partials = new SpillingStore(folder.scratch(scenario.id()));
    workers
        .fitting(scenario.memoryBytes())
        .each("Computing", slices.size(), slice -> scenario.evaluate(slices.get(slice), partials));
    Manifest manifest = scenario.reduce(partials, out, workers, started);
    folder.dropScratch(scenario.id());
    return manifest;
  }

  /** Says how much is needed, where the plan foresaw that a slice would not fit. */
  private RunFailure outOfMemory(int index, OutOfMemoryError fault) {
    long needed = plan.scenarios().get(index).memoryBytes();
    long heap = Runtime.getRuntime().maxMemory();
    if (needed < heap / 2) {
      return new RunFailure(RunFailure.describe(fault), fault);
    }
    // Java needs room beside what is in use, so ask for twice as much, in whole gigabytes.
    long gigabytes = 2 * needed / (1024 * MEGABYTE) + 1;
    return new RunFailure(
        "Out of memory. It needs about "
            + Decimals.fixed((double) needed / MEGABYTE, 0)
            + " MB at once, with room to spare, and Java has "
            + Decimals.fixed((double) heap / MEGABYTE, 0)
            + " MB. Give Java more (java -Xmx"
            + gigabytes
            + "g -jar ..., or JAVA_OPTS=-Xmx"
            + gigabytes
            + "g), or make the analysis smaller.",
        fault);
  }
}
