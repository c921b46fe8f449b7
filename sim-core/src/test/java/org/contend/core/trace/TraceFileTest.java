package org.contend.core.trace;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.core.trace.Traces.gzipped;
import static org.contend.core.trace.Traces.request;
import static org.contend.core.trace.Traces.requests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.contend.core.trace.Traces.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TraceFileTest {
  private static final String TEXT = "LD 64\nST 128\n";
  private static final String MARK = Character.toString(0xFEFF);
  private static final List<Request> REQUESTS = List.of(request(64, 0), request(128, 0));

  @TempDir Path folder;

  static Stream<byte[]> spellings() {
    return Stream.of(
        TEXT.strip().getBytes(UTF_8),
        TEXT.replace("\n", "\r\n").getBytes(UTF_8),
        TEXT.replace("\n", "\r").getBytes(UTF_8),
        TEXT.replace("\n", " \n\n \t").replace(" ", "\t ").getBytes(UTF_8),
        ("# count address\n" + TEXT.replace("\n", " # é\n")).getBytes(UTF_8),
        ("#" + "-".repeat(50_000) + "\n" + TEXT).getBytes(UTF_8),
        (MARK + TEXT.replace("\n", "\n" + MARK)).getBytes(UTF_8),
        (MARK + TEXT).getBytes(UTF_16LE),
        (MARK + TEXT).getBytes(UTF_16BE),
        ("# caf\u00e9\n" + TEXT).getBytes(StandardCharsets.ISO_8859_1));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameHoweverItWasSavedOrPacked(byte[] bytes) throws IOException {
    assertThat(requests(TraceFile.of(write("plain.gz", bytes)))).isEqualTo(REQUESTS);
    assertThat(requests(TraceFile.of(write("packed.txt", gzipped(bytes))))).isEqualTo(REQUESTS);
    assertThat(requests(TraceFile.of(write("packed", Traces.xz(bytes))))).isEqualTo(REQUESTS);
  }

  @Test
  void readsEveryMemberOfJoinedGzipFiles() throws IOException {
    byte[] member = gzipped(TEXT.getBytes(UTF_8));
    Path file = Files.write(write("joined.gz", member), member, StandardOpenOption.APPEND);
    assertThat(requests(TraceFile.of(file))).hasSize(4).endsWith(request(128, 0));
  }

  @Test
  void aLaterGzipMemberThatIsCutOrDamagedAnywhereIsNeverDropped() throws IOException {
    byte[] member = gzipped(TEXT.getBytes(UTF_8));
    byte[] joined = ByteBuffer.allocate(2 * member.length).put(member).put(member).array();
    int refused = 0;
    for (int at = member.length; at < joined.length; at++) {
      Path cut = write("cut", Arrays.copyOf(joined, at + 1 < joined.length ? at + 1 : at));
      assertThatThrownBy(() -> requests(TraceFile.of(cut))).isInstanceOf(TraceException.class);
      byte[] damaged = joined.clone();
      damaged[at] ^= 0x04;
      try {
        assertThat(requests(TraceFile.of(write("damaged", damaged)))).hasSize(4);
      } catch (TraceException e) {
        refused++;
      }
    }
    // No checksum covers a header's time and system, or the padding of the last packed byte.
    assertThat(refused).isGreaterThanOrEqualTo(member.length - 7);
  }

  @Test
  void readsBzip2() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed)) {
      out.write(TEXT.getBytes(UTF_8));
    }

    assertThat(requests(TraceFile.of(write("packed", packed.toByteArray())))).isEqualTo(REQUESTS);
  }

  @Test
  void callsAnArchiveOrABinaryFileThat() throws IOException {
    byte[] tar =
        ByteBuffer.allocate(1024).put(0, (byte) 'a').put(257, "ustar".getBytes(UTF_8)).array();
    Path archive = write("a.tar.gz", gzipped(tar));
    Path program = write("a.out", "\177ELF\2\1\1\0\0\0".getBytes(UTF_8));
    assertThatThrownBy(() -> TraceFile.of(archive)).hasMessageContaining("extract an archive");
    assertThatThrownBy(() -> TraceFile.of(program)).hasMessageContaining("is a binary file");
    assertThatThrownBy(() -> TraceFile.of(program, Traces.format("din")))
        .hasMessageContaining("is a binary file");
  }

  @Test
  void aTraceTooLongForMemoryIsStreamedAndCountsItsLinesAcrossBuffers() throws IOException {
    List<Request> expected =
        LongStream.range(0, 270_000).mapToObj(i -> request(i, i % 11)).toList();
    String text =
        expected.stream()
            .map(request -> request.think() + " " + request.address() + "\r\n")
            .collect(Collectors.joining());
    assertThat(
            requests(
                TraceFile.of(write("long", text.getBytes(UTF_8)), Traces.format("ramulator-cpu"))))
        .isEqualTo(expected);

    Path damaged = write("damaged", (text + "oops").getBytes(UTF_8));
    assertThatThrownBy(() -> TraceFile.of(damaged, Traces.format("ramulator-cpu")))
        .hasMessageContaining("damaged:270001: ");
  }

  @Test
  void readsATraceInsideAnArchive() throws IOException {
    Path archive = folder.resolve("bundle.jar");
    try (FileSystem jar = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
      Path file = Files.write(jar.getPath("inner.gz"), gzipped(TEXT.getBytes(UTF_8)));
      assertThat(requests(TraceFile.of(file))).isEqualTo(REQUESTS);
    }
  }

  @Test
  void theProcessorsOfAFileGetTheSameFromMemoryAndFromTheFile() throws IOException {
    TraceFile file =
        TraceFile.of(
            write("shared", "core,gap,address\n1,2,0x10\n0,3,0x20\n1,4,0x30\n".getBytes(UTF_8)));
    List<Request> preloaded = requests(file);

    file.byProcessor().forEach(trace -> ((ProcessorTrace) trace).discardPreloaded());

    assertThat(requests(file))
        .isEqualTo(preloaded)
        .containsExactly(request(0x20, 3), request(0x10, 2), request(0x30, 4));
  }

  @ParameterizedTest
  @CsvSource({
    "'', the trace is empty",
    "'# nothing', 'every line starts with #'",
    "==1== Lackey, no memory accesses; record it with --trace-mem=yes",
    "address, no memory accesses"
  })
  void refusesAFileWithoutRequests(String text, String message) throws IOException {
    Path file = write("none", text.getBytes(UTF_8));
    assertThatThrownBy(() -> TraceFile.of(file))
        .isInstanceOf(TraceException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    byte[] packed = gzipped(TEXT.getBytes(UTF_8));
    Path cut = write("cut.gz", Arrays.copyOf(packed, packed.length - 5));
    Path endless = write("endless", "1".repeat(2 << 20).getBytes(UTF_8));
    assertThatThrownBy(() -> TraceFile.of(cut)).hasMessageContaining("cut short");
    assertThatThrownBy(() -> TraceFile.of(endless)).hasMessageContaining(":1: the line is over");
    assertThatThrownBy(() -> TraceFile.of(folder)).hasMessageContaining("this is a folder");
    assertThatThrownBy(() -> TraceFile.of(folder.resolve("gone")))
        .hasMessageEndingWith("gone: there is no such file");
  }

  @Test
  void refusesToMixTwoVersionsOfAFile() throws IOException {
    TraceFile trace = TraceFile.of(write("growing", TEXT.getBytes(UTF_8)));
    Path file = write("growing", TEXT.repeat(2).getBytes(UTF_8));
    assertThat(TraceFile.of(file).byProcessor())
        .isEqualTo(TraceFile.of(file).byProcessor())
        .isNotEqualTo(trace.byProcessor());
    assertThatThrownBy(trace::records).hasMessageContaining("changed while it was in use");
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }
}
