package org.contend.scenario.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second run out of a folder, by a lock that the system releases when the process ends in
 * any way. Where the file system has no locks, as on some NFS mounts, a run leaves a marker file
 * with its process and host instead, and then gives way if it finds another's.
 */
final class FolderLock implements AutoCloseable {

  /** Closing a second channel on a locked file would release this process's first lock too. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private static final Pattern MARKER = Pattern.compile("running-(\\d{1,18})-on-(.*)");

  /** Takes the system's lock; false if another process has it. */
  interface SystemLock {
    boolean tryTake(FileChannel channel) throws IOException;
  }

  private final Path store;
  private @Nullable FileChannel channel;
  private @Nullable Path marker;

  private FolderLock(Path store) {
    this.store = store;
  }

  /** Locks the results folder whose store this is, or refuses because another run holds it. */
  static FolderLock take(Path store) throws IOException {
    return take(store, channel -> channel.tryLock() != null);
  }

  static FolderLock take(Path store, SystemLock system) throws IOException {
    FolderLock lock = new FolderLock(store.toRealPath());
    if (!HELD.add(lock.store)) {
      throw inUse(store, "");
    }
    try {
      if (!lock.tryTake(system)) {
        throw inUse(store, "");
      }
      Optional<Path> rival = lock.rivalMarker();
      if (rival.isPresent()) {
        throw inUse(store, ". If that run is over, delete " + rival.get());
      }
      return lock;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
      if (marker != null) {
        Files.deleteIfExists(marker);
      }
    } finally {
      HELD.remove(store);
    }
  }

  private boolean tryTake(SystemLock system) throws IOException {
    channel =
        FileChannel.open(
            store.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      return system.tryTake(channel);
    } catch (IOException noLocks) {
      marker = store.resolve("running-" + ProcessHandle.current().pid() + "-on-" + host());
      Files.write(marker, new byte[0]);
      return true;
    }
  }

  /** Another run's marker. Those of this host's ended processes are removed on the way. */
  private Optional<Path> rivalMarker() throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(store)) {
      files = listed.filter(file -> !file.equals(marker)).sorted().toList();
    }
    for (Path file : files) {
      Matcher name = MARKER.matcher(file.getFileName().toString());
      if (name.matches()) {
        if (!name.group(2).equals(host()) || isAnotherProcess(Long.parseLong(name.group(1)))) {
          return Optional.of(file);
        }
        Files.deleteIfExists(file);
      }
    }
    return Optional.empty();
  }

  private static boolean isAnotherProcess(long pid) {
    return pid != ProcessHandle.current().pid() && ProcessHandle.of(pid).isPresent();
  }

  /** Java's own way to the host's name asks the network, and may wait long for it. */
  static String host() {
    String name;
    try {
      name = Files.readAllLines(Path.of("/proc/sys/kernel/hostname")).get(0);
    } catch (IOException notLinux) {
      name = System.getenv().getOrDefault("HOSTNAME", System.getenv("COMPUTERNAME"));
    }
    return name == null ? "unknown" : name.replaceAll("[^\\w.-]", "_");
  }

  private static FolderException inUse(Path store, String advice) {
    return FolderException.refusal(
        store.getParent()
            + " is in use by another run. Wait for it to end, or choose another folder"
            + advice);
  }
}
