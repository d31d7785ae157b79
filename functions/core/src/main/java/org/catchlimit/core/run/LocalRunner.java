package org.catchlimit.core.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.Progress;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.store.Store;

/** Runs a plan on this machine's threads. */
public final class LocalRunner {

  private static final long SCENARIO_BYTES = 60_000_000;

  private final Run run;
  private final ResultsFolder folder;
  private final Instant started = Instant.now();

  private LocalRunner(Run run, ResultsFolder folder) {
    this.run = run;
    this.folder = folder;
  }

  /** Writes the results to the folder's draft; the caller publishes them. */
  public static Manifest run(
      Analyses analyses, Run run, Plan plan, ResultsFolder folder, Workers workers)
      throws IOException {
    var runner = new LocalRunner(run, folder);
    if (!plan.isBatch()) {
      return runner.runScenario(0, folder.draft(), workers);
    }
    Map<Integer, Comparisons.Failure> failures = new ConcurrentHashMap<>();
    int count = plan.scenarios().size();
    // Many small scenarios get a thread each; a few, or large ones, share all the threads in turn.
    boolean threadEach =
        count >= 4 * workers.threads() && plan.scenarios().stream().allMatch(Plan.Entry::isSmall);
    Workers outer =
        threadEach ? workers.fitting(SCENARIO_BYTES) : new Workers(1, workers.progress());
    Workers inner = threadEach ? Workers.ONE : new Workers(workers.threads(), Progress.NONE);
    outer.each(
        "Scenarios",
        count,
        index -> {
          Plan.Entry entry = plan.scenarios().get(index);
          try {
            if (entry.failure() == null) {
              runner.runScenario(index, folder.draft().under(entry.folder()), inner);
            }
          } catch (IOException fault) {
            throw new UncheckedIOException(fault);
          } catch (UncheckedIOException fault) {
            // A full disk is the whole batch's fault.
            throw fault;
          } catch (RuntimeException fault) {
            failures.put(index, Comparisons.Failure.of(fault));
          }
        });
    return Comparisons.finishBatch(
        analyses, plan, failures, folder.draft(), workers, runner.started);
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
}
