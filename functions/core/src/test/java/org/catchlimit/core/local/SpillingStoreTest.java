package org.catchlimit.core.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.store.Store;
import org.junit.jupiter.api.Test;

class SpillingStoreTest {
  @Test
  void whatDoesNotFitGoesToDiskAndAllReadsBack() throws IOException {
    var disk = new MemoryStore();
    var store = new SpillingStore(disk);
    store.write("b", new byte[10_000_000]);
    store.write("a", new byte[10_000_001]);
    assertThat(disk.list("").stream().map(Store.Entry::name)).containsExactly("a");
    assertThat(store.list("").stream().map(Store.Entry::name)).containsExactly("a", "b");
    assertThat(List.of(store.read("a").orElseThrow().length, store.read("b").orElseThrow().length))
        .containsExactly(10_000_001, 10_000_000);
  }
}
