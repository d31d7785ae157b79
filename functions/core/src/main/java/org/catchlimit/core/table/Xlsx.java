package org.catchlimit.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.TimeZone;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;

/** Writes a workbook that holds no clock time, so that the same content gives the same bytes. */
public final class Xlsx {
  private static final String PROPERTIES = "docProps/core.xml";

  /** Adds the sheets. */
  @FunctionalInterface
  public interface Filler {
    void fill(Workbook workbook) throws IOException;
  }

  private Xlsx() {}

  public static void write(OutputStream out, Filler filler) throws IOException {
    var draft = new ByteArrayOutputStream();
    try (var workbook = new Workbook(draft, "catchlimit", "1.0")) {
      workbook.setCompressionLevel(2);
      workbook.setGlobalDefaultFont("Arial", 10);
      filler.fill(workbook);
    }
    // The library always notes the time of writing. The other parts are copied as they are packed.
    try (ZipFile in =
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(draft.toByteArray()))
                .get();
        var zip = new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(out))) {
      for (ZipArchiveEntry part : Collections.list(in.getEntriesInPhysicalOrder())) {
        var entry = new ZipArchiveEntry(part.getName());
        entry.setTime(
            LocalDateTime.of(2000, 1, 1, 12, 0)
                .atZone(TimeZone.getDefault().toZoneId())
                .toInstant()
                .toEpochMilli());
        entry.setMethod(part.getMethod());
        if (part.getName().equals(PROPERTIES)) {
          zip.putArchiveEntry(entry);
          zip.write(
              new String(in.getInputStream(part).readAllBytes(), UTF_8)
                  .replaceAll("<dcterms:created.*</dcterms:created>", "")
                  .getBytes(UTF_8));
          zip.closeArchiveEntry();
        } else {
          entry.setCrc(part.getCrc());
          entry.setSize(part.getSize());
          entry.setCompressedSize(part.getCompressedSize());
          zip.addRawArchiveEntry(entry, in.getRawInputStream(part));
        }
      }
    }
  }
}
