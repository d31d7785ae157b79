package org.catchlimit.escapement.output.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.result.Evidence;
import org.catchlimit.escapement.result.Limit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitCourseTest {
  private static final ComparedLimits.Asked ASKED =
      new ComparedLimits.Asked(new Question(Hold.FINAL, Studies.HALF), Studies.ONE_IN_FIVE);
  private static final Evidence EVIDENCE = Evidence.of(List.of(5000.0), List.of(100.0));

  /** The runs are a, b, c and so on. A dash is a run that did not ask for the limit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000 | is about 1,000 t in a",
        "1000 2000 | goes from about 1,000 t in a to about 2,000 t in b",
        "1000 1001 | is about 1,000 t in both runs",
        "1000 - | is about 1,000 t in a, and no other run asks for it",
        "2000 3000 1000 | is about 2,000 t in a, and over all 3 runs ranges from about 1,000 t in c to about 3,000 t in b",
        "1000 - 1000 | is about 1,000 t in the 2 runs that ask for it",
        "1000 9000 | goes from about 1,000 t in a to more than 5,000 t, the largest quota examined, in b"
      })
  void theWordsFitTheLimits(String limits, String words) {
    List<ComparedLimits.NamedLimits> runs = new ArrayList<>();
    for (String tonnes : limits.split(" ", -1)) {
      runs.add(
          new ComparedLimits.NamedLimits(
              Character.toString('a' + runs.size()),
              List.of(),
              tonnes.equals("-")
                  ? Map.of()
                  : Map.of(
                      ASKED, new Limit(Double.parseDouble(tonnes), Optional.empty(), EVIDENCE))));
    }
    assertThat(new LimitCourse(runs, ASKED).inWords()).isEqualTo(words);
  }
}
