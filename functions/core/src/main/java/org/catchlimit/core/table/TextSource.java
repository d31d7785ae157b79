package org.catchlimit.core.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.SequenceReader;
import org.catchlimit.core.input.Encoding;
import org.catchlimit.core.problem.InvalidInput;

/** A text file read with one separator. */
record TextSource(String name, Supplier<InputStream> bytes, Source.Separator separator)
    implements Source {
  private static final int LONGEST_CELL = 1 << 17;
  private static final int MOST_CELLS = 16_384;

  /** Follows the file as a line of its own. If it is swallowed, a quote was left open. */
  private static final String END = "\uFFFF";

  /** The ways to split a file: the one that a first line such as "sep=;" gives, or else all. */
  static List<Source> readings(String name, Supplier<InputStream> bytes) {
    char[] buffer = new char[512];
    String start;
    try (Reader reader = Encoding.reader(bytes.get())) {
      start = new String(buffer, 0, Math.max(0, reader.read(buffer)));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    if (start.startsWith("PK\u0003\u0004")) {
      throw new InvalidInput(
          name
              + ": this is a workbook or a zip, not text. If it is a workbook, change its ending to .xlsx.");
    }
    if (start.startsWith("{\\rtf")
        || (start.indexOf('\0') >= 0 && !start.replace('\0', ' ').isBlank())) {
      throw new InvalidInput(name + ": this is not a plain text file. Save it as CSV or as .xlsx.");
    }
    Matcher hint = Pattern.compile("(?i)\"?sep=([,;\t|])").matcher(start);
    return Arrays.stream(Separator.values())
        .filter(
            separator ->
                hint.lookingAt()
                    ? separator.symbol == hint.group(1).charAt(0)
                    : separator != Separator.SHEET)
        .<Source>map(separator -> new TextSource(name, bytes, separator))
        .toList();
  }

  @Override
  public void forEach(Predicate<Line> visitor) {
    var splitter = new Splitter(separator == Separator.SPACE);
    try (Reader text =
            new SequenceReader(Encoding.reader(bytes.get()), new StringReader("\n" + END));
        CsvReader<Line> lines =
            CsvReader.builder()
                .fieldSeparator(separator.symbol)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != Separator.SPACE)
                .maxBufferSize(LONGEST_CELL)
                .build(splitter, text)) {
      for (Line line : lines) {
        int width = line.filledWidth();
        if (width > 0 && line.cell(width - 1).text().endsWith(END)) {
          if (line.cells().size() == 1 && line.cell(0).type() == Cell.Type.TEXT) {
            return;
          }
          break;
        }
        boolean hint =
            line.number() == 1 && line.cell(0).text().regionMatches(true, 0, "sep=", 0, 4);
        if (width > 0 && !hint && !visitor.test(line)) {
          return;
        }
      }
    } catch (CsvParseException fault) {
      throw new InvalidInput(
          place(splitter.line)
              + ": the line cannot be split into cells. Look for a stray \" mark, or a line that is far too long.");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    throw new InvalidInput(
        place(splitter.line)
            + ": a \" mark opens a cell that never closes. Remove it, or add the second one.");
  }

  private static final class Splitter extends CsvCallbackHandler<Line> {
    private final boolean runsAreOne;
    private List<Cell> cells = new ArrayList<>();
    private long line = 1;
    private long characters;
    private RecordType type = RecordType.DATA;

    Splitter(boolean runsAreOne) {
      this.runsAreOne = runsAreOne;
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = startingLine;
      characters = 0;
      type = RecordType.DATA;
      cells = new ArrayList<>();
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      characters += length;
      if (cells.size() == MOST_CELLS || characters > 8 * LONGEST_CELL) {
        throw new CsvParseException("line too long");
      }
      if (length > 0 || quoted || !runsAreOne) {
        cells.add(
            Cell.of(
                new String(buffer, offset, length), quoted ? Cell.Type.QUOTED : Cell.Type.TEXT));
      }
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      type = RecordType.COMMENT;
    }

    @Override
    protected void setEmpty() {
      type = RecordType.EMPTY;
    }

    @Override
    protected RecordType getRecordType() {
      return type;
    }

    @Override
    protected int getFieldCount() {
      return cells.size();
    }

    @Override
    protected Line buildRecord() {
      return new Line(line, cells);
    }
  }
}
