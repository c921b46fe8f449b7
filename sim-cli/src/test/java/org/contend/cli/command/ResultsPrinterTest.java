package org.contend.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contend.cli.console.Console;
import org.contend.cli.console.Device;
import org.contend.cli.error.ExitCode;
import org.contend.cli.option.Format;
import org.contend.cli.view.results.Selection;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultsPrinterTest {
  private static final int POINTS = 50;

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<Integer> read = new ArrayList<>();

  /** The first point is also looked at for the names of the variables, and for sizing's verdict. */
  @ParameterizedTest
  @EnumSource(Format.class)
  void readsEachPointOnceAndStillTellsItsTroubles(Format format) throws IOException {
    Console console =
        new Console(
            InputStream.nullInputStream(),
            Device.plain(OutputStream.nullOutputStream()),
            Device.plain(err));
    ResultsPrinter printer = new ResultsPrinter(console, format, Selection.USUAL, false);

    printer.print(
        Results.of("test", Map.of("processors", "$N", "memories", 4), allButTheFirstFailed()));

    assertThat(printer.finish()).isEqualTo(ExitCode.FAILED);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .isEqualTo("error: no luck (at N = 1 and 48 other points)\n");
    assertThat(read).filteredOn(index -> index > 0).hasSize(POINTS - 1).doesNotHaveDuplicates();
  }

  private List<PointResult> allButTheFirstFailed() {
    return new AbstractList<>() {
      @Override
      public PointResult get(int index) {
        read.add(index);
        PointResult point = PointResult.of(Map.of("N", index));
        return index == 0 ? point : point.withError("no luck");
      }

      @Override
      public int size() {
        return POINTS;
      }
    };
  }
}
