package org.catchlimit.core.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.problem.Problems;

/**
 * The warnings of a batch's scenarios, each once, with the scenarios that have it if not all do.
 */
public final class BatchWarnings {
  private final Map<String, List<String>> namesByWarning = new LinkedHashMap<>();
  private int scenarios;

  public void add(String scenario, List<String> warnings) {
    scenarios++;
    for (String warning : warnings) {
      namesByWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(scenario);
    }
  }

  public void passTo(Problems problems) {
    namesByWarning.forEach((warning, names) -> problems.warn(warning + whose(names)));
  }

  private String whose(List<String> names) {
    if (names.size() == scenarios) {
      return "";
    }
    return " (scenario "
        + names.get(0)
        + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "")
        + ")";
  }
}
