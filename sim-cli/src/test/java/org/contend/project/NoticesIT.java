package org.contend.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** THIRD-PARTY.md and the runnable jar list the same libraries. */
class NoticesIT {
  private static final Pattern FOLDER = Pattern.compile("`([^`]+/)`");
  private static final Pattern OWN_OR_METADATA =
      Pattern.compile("org/contend/.*|META-INF/(services/.*)?[^/]*");

  private static List<String> files;
  private static List<String> credited;

  @BeforeAll
  static void read() throws IOException {
    try (ZipFile jar = new ZipFile(Repository.jar().toFile())) {
      files = jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
    String notices = Files.readString(Repository.ROOT.resolve("THIRD-PARTY.md"));
    credited = FOLDER.matcher(notices).results().map(match -> match.group(1)).toList();
  }

  @Test
  void everyBundledFileIsCredited() {
    assertThat(files)
        .filteredOn(file -> !OWN_OR_METADATA.matcher(file).matches())
        .filteredOn(file -> credited.stream().noneMatch(file::startsWith))
        .as("files that no row of THIRD-PARTY.md covers")
        .isEmpty();
  }

  @Test
  void everyCreditedLibraryIsBundled() {
    assertThat(credited).allMatch(folder -> files.stream().anyMatch(f -> f.startsWith(folder)));
  }

  @Test
  void theJarCarriesTheNotices() {
    assertThat(files).contains("META-INF/LICENSE", "META-INF/NOTICE", "META-INF/THIRD-PARTY.md");
  }
}
