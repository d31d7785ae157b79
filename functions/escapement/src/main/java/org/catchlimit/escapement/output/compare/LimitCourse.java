package org.catchlimit.escapement.output.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.output.words.LimitWording;
import org.catchlimit.escapement.result.Limit;

/** How one limit quota goes from the first run to the others, in words. */
final class LimitCourse {
  private record Found(ComparedLimits.NamedLimits run, Limit limit) {}

  private final int runs;

  /** Those that asked for this limit, as the first always did. */
  private final List<Found> found = new ArrayList<>();

  LimitCourse(List<ComparedLimits.NamedLimits> all, ComparedLimits.Asked asked) {
    runs = all.size();
    for (ComparedLimits.NamedLimits run : all) {
      Limit limit = run.limits().get(asked);
      if (limit != null) {
        found.add(new Found(run, limit));
      }
    }
  }

  /** "goes from about 46,600 t in a to about 41,000 t in b". */
  String inWords() {
    Found first = found.get(0);
    if (found.size() == 1) {
      return "is " + in(first) + (runs > 1 ? ", and no other run asks for it" : "");
    }
    if (found.stream().map(each -> LimitWording.about(each.limit)).distinct().count() == 1) {
      return "is "
          + LimitWording.aboutAndOn(first.limit)
          + " in "
          + (runs == 2 ? "both runs" : among());
    }
    if (runs == 2) {
      return "goes from " + in(first) + " to " + in(found.get(1));
    }
    return "is "
        + in(first)
        + ", and over "
        + among()
        + " ranges from "
        + briefly(lowest())
        + " to "
        + briefly(highest());
  }

  /** The runs with the lowest limit and the highest. */
  List<ComparedLimits.NamedLimits> extremes() {
    return List.of(lowest().run, highest().run);
  }

  /** Whether the words give a limit's range over resampled years. */
  boolean hasRange() {
    return found.stream()
        .limit(runs == 2 ? 2 : 1)
        .map(Found::limit)
        .anyMatch(limit -> limit.range().isPresent() && !limit.isBeyondEvidence());
  }

  private String among() {
    return found.size() == runs
        ? "all " + Decimals.count(runs, "run")
        : "the " + Decimals.count(found.size(), "run") + " that ask for it";
  }

  private Found lowest() {
    return Collections.min(found, Comparator.comparingDouble(each -> each.limit.tonnes()));
  }

  private Found highest() {
    return Collections.max(found, Comparator.comparingDouble(each -> each.limit.tonnes()));
  }

  private static String in(Found one) {
    return LimitWording.aboutAndOn(one.limit) + " in " + one.run.name();
  }

  private static String briefly(Found one) {
    return in(new Found(one.run, one.limit.withoutRange()));
  }
}
