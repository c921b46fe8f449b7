package org.contend.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** THIRD-PARTY.md and the runnable jar list the same libraries. */
class NoticesIT {
  private static final Pattern FOLDER = Pattern.compile("`([^`]+/)`");
  private static final Pattern OWN_OR_METADATA =
      Pattern.compile("org/contend/(?!shaded/).*|META-INF/(services/.*)?[^/]*");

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
  void nothingNativeAndNothingFromSsjsPackagesWithGplHeadersIsBundled() {
    assertThat(files).noneMatch(file -> file.matches(".*\\.(so|dll|jnilib|dylib)"));
    assertThat(files)
        .filteredOn(file -> file.startsWith("umontreal/"))
        .allMatch(file -> file.matches("umontreal/ssj/(functions|probdist|randvar|rng|util)/[^/]*"))
        .noneMatch(file -> file.contains("Rijndael"));
  }

  @Test
  void noClassThatIsUsedWasLeftOut() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(out, out, "-verbose:class", Repository.jar().toString());

    assertThat(report.toString()).contains("org.contend.cli.Main");
    assertThat(report.toString().lines())
        .noneMatch(line -> line.matches(".*-> +(org\\.contend|umontreal)\\S+ +not found"));
  }

  @Test
  void theJarCarriesTheNotices() throws IOException {
    try (ZipFile jar = new ZipFile(Repository.jar().toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE")))
          .asString(StandardCharsets.UTF_8)
          .contains("The SSJ Authors", "Jackson");
    }
    assertThat(files).contains("META-INF/LICENSE", "META-INF/NOTICE", "META-INF/THIRD-PARTY.md");
  }
}
