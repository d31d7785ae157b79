package org.catchlimit.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The keys of another store that share a prefix. */
record SubStore(Store whole, String prefix) implements Store {
  @Override
  public Optional<InputStream> open(String key) throws IOException {
    return whole.open(prefix + Keys.checked(key));
  }

  @Override
  public void write(String key, Content content) throws IOException {
    whole.write(prefix + Keys.checked(key), content);
  }

  @Override
  public List<Entry> list(String folder) throws IOException {
    return whole.list(
        folder.isEmpty() ? prefix.substring(0, prefix.length() - 1) : prefix + folder);
  }
}
