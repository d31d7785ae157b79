package org.catchlimit.projection;

import java.io.IOException;
import java.util.List;
import org.catchlimit.core.contract.Job;
import org.catchlimit.core.contract.Outcome;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Words;
import org.catchlimit.projection.input.TacInputs;
import org.catchlimit.projection.output.TacOutputs;

/** The TAC fit is a single slice, whose partial is θ. */
record TacJob(TacInputs inputs) implements Job {
  private static final String SLICE = "fit";

  @Override
  public List<String> describe(Problems problems) {
    return List.of(
        "Years: " + Words.years(inputs.history().years()),
        "Groups, in order: " + String.join(", ", inputs.history().groups()),
        "Coefficients to fit: " + coefficients());
  }

  @Override
  public List<Slice> slices() {
    return List.of(
        new Slice(
            SLICE, 48L * coefficients() * coefficients(), out -> out.numbers(inputs.solve())));
  }

  @Override
  public Outcome reduce(Partials partials, Results results) throws IOException {
    return TacOutputs.write(inputs, partials.open(SLICE).numbers(), results);
  }

  private int coefficients() {
    return (inputs.fit().nodes() + 1) * inputs.history().groups().size();
  }
}
