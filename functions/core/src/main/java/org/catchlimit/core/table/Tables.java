package org.catchlimit.core.table;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The one table reader: finds a table among a folder's files and sheets, and opens it. */
public final class Tables {
  /** Also "x.csv.txt", which Notepad makes. */
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(\\.(csv|tsv|txt|xlsx|xlsm|xls|ods|numbers))+$");

  private final InputFolder folder;
  private final DecimalMark decimalMark;

  /** The sheets of each workbook, and why a workbook could not be read; shared between views. */
  private final Map<String, List<String>> sheets;

  private final Map<String, InvalidInput> unreadable;

  public Tables(InputFolder folder) {
    this(folder, DecimalMark.AUTO, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
  }

  private Tables(
      InputFolder folder,
      DecimalMark decimalMark,
      Map<String, List<String>> sheets,
      Map<String, InvalidInput> unreadable) {
    this.folder = folder;
    this.decimalMark = decimalMark;
    this.sheets = sheets;
    this.unreadable = unreadable;
  }

  /** The same tables for one scenario, with its own record of the files that it reads. */
  public Tables view(DecimalMark mark) {
    return new Tables(folder.view(), mark, sheets, unreadable);
  }

  public InputFolder folder() {
    return folder;
  }

  public boolean has(TableSpec spec) {
    return !candidates(spec).isEmpty()
        || folder.files().stream().anyMatch(file -> isNamed(file, spec));
  }

  /** A table that must be there. Nothing comes back if a problem was reported. */
  public Optional<Table> open(TableSpec spec, Problems problems) {
    try {
      return Optional.of(open(spec));
    } catch (InvalidInput fault) {
      problems.include(fault);
      return Optional.empty();
    }
  }

  /** A table that may be absent. */
  public Optional<Table> openIfPresent(TableSpec spec, Problems problems) {
    return has(spec) ? open(spec, problems) : Optional.empty();
  }

  /** The faults of workbooks that may hold the tables that were not found. */
  public Optional<InvalidInput> unreadableWorkbook() {
    return new TreeMap<>(unreadable).values().stream().findFirst();
  }

  private Table open(TableSpec spec) {
    List<Candidate> candidates = candidates(spec);
    if (candidates.size() > 1) {
      throw new InvalidInput(
          Words.and(candidates)
              + ": each could be the table "
              + spec.names().get(0)
              + ". Keep one, and move or rename the rest.");
    }
    if (candidates.isEmpty()) {
      throw notFound(spec);
    }
    Candidate found = candidates.get(0);
    if (folder.size(found.file) == 0) {
      throw empty(found.file, spec);
    }
    Header header =
        Header.best(readings(found, spec), spec).orElseThrow(() -> empty(found.toString(), spec));
    if (header.positions().isEmpty()
        && spec.has(TableSpec.Trait.HEADER_OPTIONAL)
        && Numerals.looksNumeric(header.line().cell(0).text())
        && (header.line().filledWidth() == 1
            || header.source().separator() != Source.Separator.SHEET)) {
      Column only = spec.columns().get(0);
      header =
          new Header(
              header.source(),
              new Line(0, List.of(Cell.of(only.name(), Cell.Type.TEXT))),
              Map.of(only.name(), 0),
              List.of());
    }
    String place = header.source().place(header.line().number());
    if (!header.isComplete(spec)) {
      List<String> names =
          header.line().cells().stream()
              .filter(cell -> !cell.isEmpty())
              .limit(12)
              .map(cell -> Problems.quote(cell.text()))
              .toList();
      throw new InvalidInput(
          place
              + ": there is no column "
              + Words.or(header.lacking(spec))
              + "; found "
              + Words.and(names)
              + ". The header needs "
              + spec.requiredNames()
              + ".");
    }
    if (!header.repeated().isEmpty()) {
      throw new InvalidInput(
          place + ": the column " + header.repeated().get(0) + " is there twice. Keep one.");
    }
    return new Table(header, spec, decimalMark);
  }

  private List<Source> readings(Candidate found, TableSpec spec) {
    String file = found.file;
    if (!isWorkbook(file)) {
      boolean streamed =
          spec.has(TableSpec.Trait.STREAMED) && folder.size(file) > InputFolder.MOST_BYTES / 10;
      return TextSource.readings(
          file,
          () -> streamed ? folder.stream(file) : new ByteArrayInputStream(folder.bytes(file)));
    }
    List<String> names = found.sheet == null ? sheetsOf(file) : List.of(found.sheet);
    InvalidInput fault = unreadable.get(file);
    if (fault != null) {
      throw fault;
    }
    List<Source> all =
        names.stream()
            .<Source>map(sheet -> new SheetSource(file, sheet, () -> folder.bytes(file)))
            .toList();
    List<Source> fitting =
        all.stream()
            .filter(
                sheet ->
                    Header.best(List.of(sheet), spec)
                        .filter(header -> header.isComplete(spec))
                        .isPresent())
            .toList();
    if (fitting.size() > 1) {
      throw new InvalidInput(
          Words.and(fitting.stream().map(Source::name).toList())
              + ": each could be the table. Name the right sheet "
              + spec.names().get(0)
              + ".");
    }
    return fitting.isEmpty() ? all : fitting;
  }

  private record Candidate(String file, @Nullable String sheet) {
    @Override
    public String toString() {
      return sheet == null ? file : file + " sheet " + sheet;
    }
  }

  private List<Candidate> candidates(TableSpec spec) {
    List<Candidate> found = new ArrayList<>();
    for (String file : folder.files()) {
      List<String> named =
          isWorkbook(file)
              ? sheetsOf(file).stream().filter(sheet -> spec.isCalled(stem(sheet))).toList()
              : List.of();
      named.forEach(sheet -> found.add(new Candidate(file, sheet)));
      if (named.isEmpty()
          && isNamed(file, spec)
          && (isWorkbook(file) || file.matches("(?is).*\\.(csv|tsv|txt)"))) {
        found.add(new Candidate(file, null));
      }
    }
    return found;
  }

  private List<String> sheetsOf(String file) {
    return sheets.computeIfAbsent(
        file,
        key -> {
          try {
            if (folder.size(key) == 0) {
              throw new InvalidInput(key + ": it is empty. Save or upload it again.", true);
            }
            return SheetSource.sheets(key, folder.peek(key));
          } catch (InvalidInput fault) {
            unreadable.put(key, fault);
            return List.of();
          }
        });
  }

  private InvalidInput notFound(TableSpec spec) {
    Optional<String> otherFormat =
        folder.files().stream().filter(file -> isNamed(file, spec)).findFirst();
    if (otherFormat.isPresent()) {
      return new InvalidInput(
          otherFormat.get() + ": this format cannot be read. Save it as .xlsx or as CSV.");
    }
    return new InvalidInput(
        spec.fileName()
            + ": the file is missing. Add it, with "
            + (spec.columns().size() == 1 ? "the column " : "the columns ")
            + spec.requiredNames()
            + ". "
            + folder.contents()
            + unreadableWorkbook().map(fault -> "\n" + fault.getMessage()).orElse(""),
        unreadable.values().stream().allMatch(InvalidInput::incomplete));
  }

  private static InvalidInput empty(String name, TableSpec spec) {
    return new InvalidInput(
        name + ": it is empty. Save or upload it again, with " + spec.requiredNames() + ".", true);
  }

  private static boolean isNamed(String file, TableSpec spec) {
    return !stem(file).equals(file) && spec.isCalled(stem(file));
  }

  private static String stem(String name) {
    return ENDINGS.matcher(name).replaceFirst("");
  }

  private static boolean isWorkbook(String file) {
    return file.matches("(?is).*\\.xls[xm]");
  }
}
