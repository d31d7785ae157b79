package org.catchlimit.core.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProblemsTest {
  @Test
  void aListDoesNotTakeInItsOwnFailureEvenAfterItHasGrown() {
    var problems = new Problems();
    problems.error("line 1", "bad");
    problems.error("line 2", "bad");
    InvalidInput own = problems.failure();
    problems.error("line 3", "bad");
    problems.include(own);
    problems.include(new InvalidInput("line 4: bad"));
    assertThat(problems.failure()).hasMessage("line 1: bad\nline 2: bad\nline 3: bad\nline 4: bad");
  }

  @Test
  void anotherListBringsItsWarningsAndWhetherItsFilesMayYetArrive() {
    var other = new Problems();
    other.missing("a.csv", "absent");
    other.warn("b.csv", "odd");
    var problems = new Problems();
    problems.include(other);
    assertThat(problems.failure().incomplete()).isTrue();
    other.error("b.csv", "bad");
    problems.include(other);
    assertThat(problems.failure()).hasMessage("a.csv: absent\nb.csv: bad");
    assertThat(problems.failure().incomplete()).isFalse();
    assertThat(problems.warnings()).containsExactly("b.csv: odd");
  }
}
