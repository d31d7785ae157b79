package org.catchlimit.tests.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The indirect bounds on LocalStack, through the state machine that every analysis uses. */
@ExtendWith(LocalStack.Shared.class)
class IndirectCloudIT {
  @TempDir Path scratch;
  private DeployedStack stack;

  @BeforeEach
  void connect(DeployedStack deployed) {
    stack = deployed.connect();
  }

  @Test
  void anUploadWithAllFiveMethodsGivesTheLocalFiles() throws Exception {
    Path in = Folders.copy(Folders.data("simulated-vms"), scratch.resolve("five-methods"));
    Files.copy(
        Folders.data("simulated-depletion").resolve("depletion.csv"), in.resolve("depletion.csv"));
    Files.copy(Folders.data("illex-indirect").resolve(Folders.CATCH), in.resolve(Folders.CATCH));
    Folders.write(
        in,
        "catchlimit.yaml",
        "stock: Partly made up\noutputs: [tables, report]\nindirect.envelope.f: vms\n");
    stack.bucket.write("inputs/five-methods.zip", Folders.zip(in, ""));
    JsonNode done = stack.awaitLatest("five-methods", DeployedStack::isDone);
    stack.awaitIdle();
    Cli.run(in, scratch.resolve("local")).succeeds();
    assertThat(stack.results(done))
        .containsKeys("envelope.csv", "depletion_fits.csv", "vms_summary.csv", "report.html")
        .isEqualTo(Folders.hashes(scratch.resolve("local")));
  }

  /** Without pings a scenario has no slices at all. */
  @Test
  void theIllexBatchGivesTheLocalFiles() throws Exception {
    Path in = Folders.data("illex-indirect");
    stack.local.cloud("run", in, "--out", scratch.resolve("cloud")).succeeds();
    Cli.run(in, scratch.resolve("local")).succeeds();
    DeployedStack.assertSameResults(scratch.resolve("cloud"), scratch.resolve("local"));
  }
}
