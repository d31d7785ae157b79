package org.catchlimit.report.content;

import java.util.List;
import java.util.stream.Stream;

/** A part of a report, with a link to it at the top of the page. */
public record Section(String title, List<Block> blocks) {
  public Section {
    if (title.isBlank()) {
      throw new IllegalArgumentException("a section needs a title");
    }
  }

  /** Its blocks and all inside them, in reading order. */
  public Stream<Block> allBlocks() {
    return blocks.stream().flatMap(Block::withParts);
  }
}
