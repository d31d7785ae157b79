package org.catchlimit.core.examples;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.catchlimit.core.contract.Example;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;

/** The examples of all analyses. */
public record Examples(Analyses analyses) {
  public static final String DEFAULT = "illex-2023";

  public List<Example> all() {
    return analyses.all().stream().flatMap(analysis -> analysis.examples().stream()).toList();
  }

  public Example named(String name) {
    return all().stream()
        .filter(example -> example.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInput(
                    "There is no example "
                        + Problems.quote(name)
                        + ". Choose one of these:\n"
                        + all().stream()
                            .map(example -> "  " + example.name() + ": " + example.description())
                            .collect(joining("\n"))));
  }
}
