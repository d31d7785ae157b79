package org.catchlimit.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.store.MemoryStore;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfidentialTableTest {
  private static final Column PERMIT = Column.required("permit").asKey();
  private static final Column WIDTH = Column.required("width").in(Unit.METRES);

  private static String faults(String text, TableSpec.Trait... traits) throws IOException {
    var store = new MemoryStore();
    store.write("nets.csv", text.replace('/', '\n').getBytes(UTF_8));
    var problems = new Problems();
    new Tables(new InputFolder(store))
        .open(new TableSpec(List.of("nets"), List.of(PERMIT, WIDTH), 10, Set.of(traits)), problems)
        .ifPresent(table -> table.forEachRow(problems, row -> row.number(WIDTH)));
    return problems.failure().getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "permit,width/A1,50/50,ALBA|ALBA|line 3, column width: expected a number",
        "permit,width/A1,50/ALBA,5,6|ALBA|line 3: found 3 cells; expected 2.",
        "permit,width/name,ALBA/A1,50|ALBA|line 2, column width: this looks like a row of units",
        "permit;width/A1;410,123|410|line 2, column width: expected a number that reads one way only.",
        "ALBA,NA/BRISA,50|ALBA|line 1: there is no column permit or width. The header needs"
      })
  void aFaultIsPlacedButItsCellIsNotQuoted(String text, String secret, String message)
      throws IOException {
    assertThat(faults(text)).contains(secret);
    assertThat(faults(text, TableSpec.Trait.CONFIDENTIAL)).contains(message).doesNotContain(secret);
  }
}
