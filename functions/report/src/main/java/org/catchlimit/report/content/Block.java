package org.catchlimit.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.report.chart.Chart;

/** One piece of a report. All text in it is plain text, and never markup. */
public sealed interface Block
    permits Block.Paragraph,
        Block.Answer,
        Block.Heading,
        Block.Bullets,
        Block.Picture,
        Block.Beside,
        Block.Menus,
        Block.Shown,
        Block.Folded,
        Block.Versions,
        Block.Live,
        Figure,
        DataTable {
  /** Prose. */
  record Paragraph(String text) implements Block {}

  /** A finding that a reader in a hurry should see first. */
  record Answer(String text) implements Block {}

  /** A heading inside a section, and a bookmark for the figures under it. */
  record Heading(String text) implements Block {}

  /** A list. */
  record Bullets(List<String> items) implements Block {}

  /** A chart for the page alone, without a number. */
  record Picture(String altText, Chart chart) implements Block {}

  /** Two columns, or one above the other on a phone. */
  record Beside(List<Block> left, List<Block> right) implements Block {
    /** Narrow blocks, two to a row. */
    public static List<Block> pairs(List<? extends Block> blocks) {
      return IntStream.range(0, (blocks.size() + 1) / 2)
          .<Block>mapToObj(
              row ->
                  new Beside(
                      List.of(blocks.get(2 * row)),
                      List.copyOf(
                          blocks.subList(2 * row + 1, Math.min(blocks.size(), 2 * row + 2)))))
          .toList();
    }
  }

  /** A choice for the reader. Its name is unique in the report. */
  record Menu(String name, String label, List<String> options, int chosen) {
    public Menu {
      // The page joins choices as "name=0 other=2".
      if (!name.matches("[^\\s=]+")) {
        throw new IllegalArgumentException("a menu's name must be one word, was: " + name);
      }
      if (!options.isEmpty() && (chosen < 0 || chosen >= options.size())) {
        throw new IllegalArgumentException("menu " + name + " has no option " + chosen);
      }
      options = List.copyOf(options);
    }
  }

  /** A row of menus. Without JavaScript it is hidden. */
  record Menus(List<Menu> menus) implements Block {}

  /**
   * Blocks that show while menus are at given options.
   *
   * @param when by the name of a menu, the place of the option that it must be at
   * @param withoutScript whether they show where the menus cannot work
   */
  record Shown(Map<String, Integer> when, boolean withoutScript, List<Block> blocks)
      implements Block {}

  /**
   * Blocks that stay out of the way until the reader asks for them. They open for print, and when a
   * link points at one of them.
   *
   * @param summary a few words that say what is inside
   */
  record Folded(String summary, List<Block> blocks) implements Block {
    public Folded {
      if (summary.isBlank()) {
        throw new IllegalArgumentException("a fold needs a summary");
      }
    }
  }

  /**
   * One table, in a version for each option of a menu. They share a number, and the workbook has
   * the first.
   */
  record Versions(String menu, List<DataTable> tables) implements Block {
    public Versions {
      if (tables.isEmpty()) {
        throw new IllegalArgumentException("a table needs a version for menu " + menu);
      }
    }
  }

  /**
   * A part of the page that a script of the program takes over.
   *
   * @param id of its element. The data are in the element with "-data" added to that.
   * @param data a record, which the script reads as JSON
   * @param style the program's own, and never a user's text; so too the script
   * @param blocks what shows where the script cannot run
   */
  record Live(String id, Record data, String style, String script, List<Block> blocks)
      implements Block {}

  /** This block and all inside it, in reading order. */
  default Stream<Block> withParts() {
    List<Block> parts = new ArrayList<>();
    if (this instanceof Shown shown) {
      parts.addAll(shown.blocks);
    } else if (this instanceof Folded folded) {
      parts.addAll(folded.blocks);
    } else if (this instanceof Versions versions) {
      parts.add(versions.tables.get(0));
    } else if (this instanceof Live live) {
      parts.addAll(live.blocks);
    } else if (this instanceof Beside beside) {
      parts.addAll(beside.left);
      parts.addAll(beside.right);
    }
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Block::withParts));
  }
}
