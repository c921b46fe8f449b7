package org.contend.scenario.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.contend.analytic.Model;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;

/** Which code is running. A version number cannot tell two builds apart; a fingerprint can. */
public final class Build {

  /** What decides no result: a jar's labels, the example scenarios, and the way to a cluster. */
  private static final List<String> IGNORED =
      List.of("META-INF/", "org/contend/scenario/bundled/", "org/contend/spark/");

  private static final Map<Path, String> FINGERPRINTS = new ConcurrentHashMap<>();

  private static final Map<Class<?>, String> PLUG_INS = new ConcurrentHashMap<>();

  private static final List<Class<?>> CONTEND =
      List.of(Multiprocessor.class, Simulator.class, Model.class, Build.class);

  private Build() {}

  /** The version of Contend, such as {@code 0.1.0}. */
  public static String version() {
    try (InputStream in = Build.class.getResourceAsStream("version.txt")) {
      return new String(
              Objects.requireNonNull(in, "version.txt").readAllBytes(), StandardCharsets.UTF_8)
          .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A fingerprint of the jar or class folder that a class came from. Rebuilding equal sources, or
   * moving the jar, leaves it as it is. Code of unknown origin gets a new one in each process.
   */
  private static String fingerprint(Class<?> type) {
    return origin(type)
        .map(origin -> FINGERPRINTS.computeIfAbsent(origin, Build::fingerprint))
        .orElseGet(() -> "unknown " + ThisProcess.TOKEN);
  }

  /**
   * A fingerprint of a plug-in and of all that it may call: the jars and class folders of its class
   * loader, and those that their manifests name. Contend's own, and Spark's, are not among them.
   */
  public static String ofPlugIn(Class<?> type) {
    return PLUG_INS.computeIfAbsent(type, Build::withLibraries);
  }

  private static String withLibraries(Class<?> type) {
    Stream<Path> entries =
        type.getClassLoader() instanceof URLClassLoader loader
            ? Stream.of(loader.getURLs()).flatMap(url -> fileAt(url).stream())
            : Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of);
    Set<Path> code = new LinkedHashSet<>();
    entries.forEach(entry -> addWithLibraries(entry, code));
    CONTEND.forEach(own -> origin(own).ifPresent(code::remove));
    return code.stream()
        .map(Build::fingerprint)
        .distinct()
        .collect(Collectors.joining(" ", fingerprint(type) + " ", ""));
  }

  private static void addWithLibraries(Path entry, Set<Path> code) {
    try {
      Path real = entry.toRealPath();
      if (code.add(real) && Files.isRegularFile(real)) {
        try (JarFile jar = new JarFile(real.toFile())) {
          String libraries =
              Optional.ofNullable(jar.getManifest())
                  .map(manifest -> manifest.getMainAttributes().getValue("Class-Path"))
                  .orElse("");
          for (String library : libraries.split(" +", -1)) {
            fileAt(new URL(real.toUri().toURL(), library))
                .ifPresent(file -> addWithLibraries(file, code));
          }
        }
      }
    } catch (IOException ignored) {
      // Java passes over an entry that is missing or is no jar, too.
    }
  }

  /** A fingerprint of the code that reads, simulates and solves a scenario. */
  static String ofContend() {
    return Digests.hex(
        CONTEND.stream()
            .map(Build::fingerprint)
            .collect(Collectors.joining(" ", version() + " ", "")));
  }

  /** The jar or class folder that a class came from. */
  private static Optional<Path> origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    return fileAt(source.getLocation());
  }

  private static Optional<Path> fileAt(URL location) {
    try {
      return Optional.of(Path.of(location.toURI()).toRealPath());
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }

  static String fingerprint(Path origin) {
    try {
      return Digests.hex(
          (Files.isDirectory(origin) ? classesIn(origin) : entriesOf(origin)).toString());
    } catch (IOException | UncheckedIOException e) {
      return "unreadable " + ThisProcess.TOKEN;
    }
  }

  /** A jar lists its entries' checksums, so none has to be unpacked. */
  private static SortedMap<String, Long> entriesOf(Path jar) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .filter(entry -> !entry.isDirectory() && !isIgnored(entry.getName()))
          .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
    }
    return checksums;
  }

  private static boolean isIgnored(String entry) {
    return IGNORED.stream().anyMatch(entry::startsWith);
  }

  /** Only classes count in a folder, which may be the one that the user works in. */
  private static SortedMap<String, Long> classesIn(Path folder) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        checksums.put(folder.relativize(file).toString(), sum.getValue());
      }
    }
    return checksums;
  }

  private static final class ThisProcess {
    static final String TOKEN = UUID.randomUUID().toString();
  }
}
