package org.contend.scenario.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final FolderLock.SystemLock ENOLCK =
      channel -> {
        throw new IOException("No locks available");
      };

  @TempDir Path store;

  @Test
  void withoutLocksAMarkerHoldsTheFolderUntilTheRunEnds() throws IOException {
    FolderLock lock = FolderLock.take(store, ENOLCK);
    assertThat(store.toFile().list()).anyMatch(name -> name.startsWith("running-"));
    assertThatThrownBy(() -> FolderLock.take(store, ENOLCK)).hasMessageContaining("in use");
    lock.close();
    assertThat(store.toFile().list()).containsExactly("lock");
  }

  @Test
  void theMarkerOfALiveProcessOrOfAnotherHostKeepsEveryRunOut() throws IOException {
    long parent = ProcessHandle.current().parent().orElseThrow().pid();
    for (String owner : new String[] {parent + "-on-" + FolderLock.host(), "1-on-another.host"}) {
      Path marker = Files.createFile(store.resolve("running-" + owner));
      assertThatThrownBy(() -> FolderLock.take(store, ENOLCK)).hasMessageEndingWith(owner);
      assertThatThrownBy(() -> FolderLock.take(store)).hasMessageEndingWith(owner);
      Files.delete(marker);
      assertThat(store.toFile().list()).containsExactly("lock");
    }
  }

  @Test
  void theMarkerOfAKilledRunIsRemoved() throws IOException {
    Files.createFile(store.resolve("running-2000000000-on-" + FolderLock.host()));
    FolderLock.take(store, ENOLCK).close();
    assertThat(store.toFile().list()).containsExactly("lock");
  }
}
