package org.catchlimit.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.ZipInputStream;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.plan.Scenario;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that a run prints or stores gives a vessel away. The pings are made up. */
class VmsConfidentialityTest {

  private static final String HEADER = "permit,time,latitude,longitude,speed\n";

  private static final String WIDTHS = "permit,width\nALBA,92.6\nBRISA,185.2\n";

  /** Three vessels tow in the cell at 39.025°N, and one alone in that at 39.075°N. */
  private static final String SMALL =
      HEADER
          + """
          ALBA,2019-06-01 01:00,39.01,-72.01,3
          ALBA,2019-06-01 02:00,39.02,-72.04,3
          ALBA,2019-06-01 03:00,39.06,-72.04,3
          ALBA,2019-06-01 04:00,39.06,-72.04,3.4
          BRISA,2019-06-01 01:00,39.00,-72.05,3
          CORAL,2019-10-31 23:00,39.04,-72.02,3
          CORAL,2019-11-01 00:00,39.04,-72.02,3
          BRISA,2020-04-30 23:00,39.01,-72.01,3
          BRISA,2020-05-01 00:00,39.01,-72.01,2.6
          """;

  @TempDir Path scratch;

  private Path folder(String pings) throws IOException {
    return Folders.write(
        Folders.write(Files.createTempDirectory(scratch, "in"), "net_widths.csv", WIDTHS),
        "vms_pings.csv",
        pings);
  }

  @Test
  void noOutputOrPartialNamesAPermitOrPlacesAHiddenCell() throws IOException {
    Path in = folder(SMALL);
    Path out = scratch.resolve("out");
    Cli cli = Cli.run(in, out, "outputs=tables,report,workbook").succeeds();
    var everything = new StringBuilder(cli.out() + cli.err());
    for (String name : Folders.hashes(out, true).keySet()) {
      everything
          .append(name)
          .append(
              name.endsWith(".pdf")
                  ? ""
                  : new String(Files.readAllBytes(out.resolve(name)), UTF_8));
    }
    try (var workbook = new ZipInputStream(Files.newInputStream(out.resolve("tables.xlsx")))) {
      while (workbook.getNextEntry() != null) {
        everything.append(new String(workbook.readAllBytes(), UTF_8));
      }
    }
    Scenario scenario =
        new Run(Analyses.installed(), new InputFolder(new FolderStore(in)), "in", Value.Fields.NONE)
            .scenario(0);
    var partials = new MemoryStore();
    scenario.evaluate(scenario.slices().get(0), partials);
    byte[] partial = partials.read("pings.bin").orElseThrow();
    everything.append(new String(partial, UTF_8));
    assertThat(everything.toString())
        .contains("39.025", "no map for 2020")
        .doesNotContain("BRISA", "CORAL", "39.075");
    assertThat(HexFormat.of().formatHex(partial))
        .contains(Long.toHexString(Double.doubleToLongBits(39.025)))
        .doesNotContain(Long.toHexString(Double.doubleToLongBits(39.075)));
  }
}
