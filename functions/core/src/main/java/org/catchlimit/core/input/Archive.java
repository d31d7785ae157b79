package org.catchlimit.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.store.Keys;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.store.Store;

/** Inputs that come as one file: a workbook, or a zipped folder. Unpacking is bounded. */
public final class Archive {
  /** The names that catchlimit.yaml is read under. */
  public static final String SETTINGS_FILE = "(?i)catchlimit(\\.ya?ml)+(\\.txt)?";

  /** Settings that lie beside the one file go in this folder, so that a run can warn of them. */
  public static final String BESIDE = "beside-the-input";

  private static final int MOST_ENTRIES = 10_000;

  private interface EntryReader {
    /** Reads an entry, up to a number of bytes, and says how many it read. */
    long read(String name, InputStream in, long most) throws IOException;
  }

  private Archive() {}

  public static boolean isWorkbook(String name) {
    return name.matches("(?is).+\\.xls[xm]?");
  }

  /** Whether a file is meant as all of a run's inputs, even if its format cannot be read. */
  public static boolean isOneFileInput(String name) {
    return isWorkbook(name) || name.matches("(?is).+\\.(zip|xlsb|f?ods|numbers)");
  }

  /** The refusal of a spreadsheet that is in neither of Excel's usual formats. */
  public static InvalidInput otherFormat(String name) {
    return new InvalidInput(name + ": this format cannot be read. Save it as .xlsx or as CSV.");
  }

  /** The name of a run: the folder's, or the file's without its ending. */
  public static String runName(String name) {
    return isOneFileInput(name) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The folder that one workbook or .zip file in a store stands for. */
  public static Store asFolder(Store parent, String name) throws IOException {
    var around = new InputFolder(parent);
    byte[] bytes = around.peek(name);
    if (bytes.length == 0) {
      throw new InvalidInput(name + ": the file is empty. Save or upload it again.", true);
    }
    Map<String, byte[]> files =
        name.toLowerCase(Locale.ROOT).endsWith(".zip") ? unzip(name, bytes) : Map.of(name, bytes);
    var folder = new MemoryStore();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    for (String other : around.files()) {
      if (other.matches(SETTINGS_FILE)) {
        folder.write(BESIDE + "/" + other, around.peek(other));
      }
    }
    return folder;
  }

  /** Refuses a workbook that is damaged, or unpacks to more than the limit whatever it claims. */
  public static void checkUnpackedSize(String name, byte[] bytes) {
    forEachEntry(
        name,
        bytes,
        (entry, in, most) -> {
          byte[] scratch = new byte[1 << 16];
          long size = 0;
          for (int read = 0; read >= 0 && size < most; read = in.read(scratch)) {
            size += read;
          }
          return size;
        });
  }

  private static Map<String, byte[]> unzip(String name, byte[] bytes) {
    Map<String, byte[]> files = new TreeMap<>();
    forEachEntry(
        name,
        bytes,
        (entry, in, most) -> {
          String key = entry.replace('\\', '/').replaceFirst("^\\./", "");
          if (!Keys.staysInside(key)) {
            throw new InvalidInput(
                name
                    + ": the entry "
                    + Problems.quote(entry)
                    + " leads outside the archive. Zip the folder again.");
          }
          byte[] content = in.readNBytes((int) most);
          if (!key.matches("(?s)(__MACOSX/|(.*/)?\\.).*") && files.put(key, content) != null) {
            throw new InvalidInput(
                name + ": it holds " + Problems.quote(entry) + " twice. Zip the folder again.");
          }
          return content.length;
        });
    // Zipping a folder puts its name in front of every entry.
    Set<String> tops =
        files.keySet().stream()
            .map(key -> key.substring(0, key.indexOf('/') + 1))
            .collect(Collectors.toSet());
    int cut = tops.size() == 1 ? tops.iterator().next().length() : 0;
    return files.entrySet().stream()
        .collect(Collectors.toMap(file -> file.getKey().substring(cut), Map.Entry::getValue));
  }

  private static void forEachEntry(String name, byte[] bytes, EntryReader reader) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      long left = InputFolder.MOST_BYTES;
      boolean tooLarge =
          entries.size() > MOST_ENTRIES
              || Sums.of(entries.stream().mapToDouble(entry -> (double) entry.getSize()))
                  > (double) left;
      for (ZipArchiveEntry entry : entries) {
        if (!tooLarge && !entry.isDirectory()) {
          try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            left -= reader.read(entry.getName(), in, left + 1);
            tooLarge = left < 0;
            // The library does not check this, and damage can change a digit.
            if (!tooLarge && in.getChecksum().getValue() != entry.getCrc()) {
              throw new IOException("wrong checksum");
            }
          }
        }
      }
      if (tooLarge) {
        throw new InvalidInput(
            name
                + ": unpacked, it is over the limit of 50 MB or 10,000 parts. Keep only the input tables in it, or give them as CSV files in a folder.");
      }
    } catch (IOException | IllegalArgumentException fault) {
      throw new InvalidInput(
          name
              + ": the file is damaged, has a password, or is not what its ending says. Save it again, without a password.");
    }
  }
}
