package org.contend.scenario.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {

  @TempDir Path folder;

  @Test
  void theVersionComesFromTheBuild() {
    assertThat(Build.version()).matches("\\d+\\.\\d+\\.\\d+.*");
  }

  @Test
  void aJarsFingerprintFollowsItsCodeAndNotItsDateOrPlace() throws IOException {
    String original = Build.fingerprint(jar("a.jar", 1, 0));

    assertThat(Build.fingerprint(jar("b.jar", 1, 1_000_000_000_000L))).isEqualTo(original);
    assertThat(Build.fingerprint(jar("c.jar", 2, 0))).isNotEqualTo(original);
  }

  @Test
  void aFoldersFingerprintFollowsItsClassesAlone() throws IOException {
    Files.writeString(folder.resolve("A.class"), "one");
    String original = Build.fingerprint(folder);

    Files.writeString(folder.resolve("scenario.yaml"), "edited");
    assertThat(Build.fingerprint(folder)).isEqualTo(original);
    Files.writeString(folder.resolve("A.class"), "two");
    assertThat(Build.fingerprint(folder)).isNotEqualTo(original);
  }

  private Path jar(String name, int code, long time) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      ZipEntry entry = new ZipEntry("A.class");
      entry.setTime(time);
      out.putNextEntry(entry);
      out.write(code);
    }
    return folder.resolve(name);
  }
}
