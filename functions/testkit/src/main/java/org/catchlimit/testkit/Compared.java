package org.catchlimit.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.results.Comparisons;
import org.catchlimit.core.store.MemoryStore;

/** Finished runs in memory, to set beside the first. Each change makes a copy. */
public record Compared(List<Member> members) {
  public static Compared of(String name, Finished run) {
    return new Compared(List.of()).and(name, run);
  }

  public Compared and(String name, Finished run) {
    return new Compared(
        Stream.concat(members.stream(), Stream.of(new Member(name, null, run.files(), null)))
            .toList());
  }

  public Finished run() {
    var out = new MemoryStore();
    try {
      return new Finished(
          out,
          Comparisons.compare(
              Comparisons.check(Analyses.installed(), members), members, out, Workers.ONE));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
