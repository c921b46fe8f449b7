package org.contend.scenario.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPlugInsFingerprintFollowsTheJarsThatItMayCall(boolean namedInManifest) throws Exception {
    String original = ofPlugInWithLibrary(1, namedInManifest);

    assertThat(ofPlugInWithLibrary(1, namedInManifest)).isEqualTo(original);
    assertThat(ofPlugInWithLibrary(2, namedInManifest)).isNotEqualTo(original);
  }

  private String ofPlugInWithLibrary(int code, boolean namedInManifest) throws Exception {
    Path library = jar("library.jar", code, 0);
    Path plugIn = folder.resolve("plug-in.jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Class-Path", namedInManifest ? "library.jar" : "");
    String entry = PlugIn.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(plugIn), manifest);
        InputStream in = PlugIn.class.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new ZipEntry(entry));
      in.transferTo(out);
    }
    URL[] jars = {plugIn.toUri().toURL(), library.toUri().toURL()};
    try (URLClassLoader loader =
        new URLClassLoader(Arrays.copyOf(jars, namedInManifest ? 1 : 2), null)) {
      return Build.ofPlugIn(loader.loadClass(PlugIn.class.getName()));
    }
  }

  private static final class PlugIn {}
}
