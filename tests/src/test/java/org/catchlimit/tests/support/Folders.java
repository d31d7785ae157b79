package org.catchlimit.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.Sha256;

/** Input and results folders for tests. */
public final class Folders {
  public static final Path ILLEX = data("illex-2023");
  public static final String CATCH = "catch_survey_data.csv";
  public static final String PARAMETERS = "inputtests.csv";
  public static final String QUOTAS = "AlternativeQuotas.csv";

  private Folders() {}

  public static Path data(String name) {
    return Cli.ROOT.resolve("data").resolve(name);
  }

  /** One of the small inputs with a slip in it. */
  public static Path slip(String name) {
    return Cli.ROOT.resolve("tests/src/test/resources/cases/inputs").resolve(name);
  }

  /** Seven made-up years without a slip. */
  public static Path sound() {
    return slip("odd-new-year/right");
  }

  public static Path reference(String name) {
    return Cli.ROOT.resolve("tests/src/test/resources/reference").resolve(name);
  }

  public static Path copy(Path from, Path to) throws IOException {
    for (String name : hashes(from, true).keySet()) {
      Files.createDirectories(to.resolve(name).getParent());
      Files.write(to.resolve(name), Files.readAllBytes(from.resolve(name)));
    }
    return to;
  }

  /** Three years of illex-2023, one of them unusable, on a coarse grid. */
  public static Path small(Path folder) throws IOException {
    write(
        folder,
        CATCH,
        "Year,Catch.t,I.s.t,cv.s.t,I.f.t,cv.f.t\n2016,7004,2641,38,3711,26\n2017,23371,314,26,NA,NA\n2018,25524,382,23,7146,13\n");
    write(
        folder,
        PARAMETERS,
        "Par.Name,Min,Max,N\nq,0.078,0.325,5\nv,0.37,0.73,4\nM,0.01,0.13,4\nI.f.alpha,0.1,0.9,3\nF.range,0.000001,5,NA\n");
    return write(folder, QUOTAS, "AltQuota\n24000\n40000\n60000\n");
  }

  public static Path write(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return folder;
  }

  public static Path replace(Path folder, String name, String old, String text) throws IOException {
    String before = Files.readString(folder.resolve(name));
    assertThat(before).contains(old);
    return write(folder, name, before.replace(old, text));
  }

  /** The SHA-256 of every file under a folder, but for manifests, which hold the time. */
  public static Map<String, String> hashes(Path folder) throws IOException {
    return hashes(folder, false);
  }

  public static Map<String, String> hashes(Path folder, boolean withManifests) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path :
          paths
              .filter(Files::isRegularFile)
              .filter(path -> withManifests || !path.endsWith("manifest.json"))
              .toList()) {
        hashes.put(
            folder.relativize(path).toString().replace('\\', '/'),
            Sha256.of(Files.readAllBytes(path)));
      }
    }
    return hashes;
  }

  public static Manifest manifest(Path results) throws IOException {
    return Manifest.read(new FolderStore(results)).orElseThrow();
  }

  public static Path startingWith(Path folder, String prefix) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(path -> path.getFileName().toString().startsWith(prefix))
          .findFirst()
          .orElseThrow();
    }
  }

  public static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  public static byte[] zip(Path folder, String prefix) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (String name : hashes(folder).keySet()) {
        zip.putNextEntry(new ZipEntry(prefix + name));
        Files.copy(folder.resolve(name), zip);
      }
    }
    return bytes.toByteArray();
  }
}
