package org.contend.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.contend.cli.console.Console;
import org.contend.cli.error.ExitCode;
import org.contend.cli.error.Failures;
import org.contend.cli.error.UsageException;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.option.FormatOption;
import org.contend.cli.option.ScenarioInput;
import org.contend.cli.view.Heading;
import org.contend.cli.view.StoredScenario;
import org.contend.cli.view.results.TraceSummary;
import org.contend.cli.view.timeline.TimelineChart;
import org.contend.cli.view.timeline.TimelineListing;
import org.contend.cli.view.timeline.Waveform;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.run.Timeline;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.read.caption.ValueText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contend timeline}. */
@Command(
    name = "timeline",
    header = "Show who holds what, cycle by cycle.",
    description =
        "Charts the first cycles from start-up. Of a sweep it shows the first point, or the one"
            + " that --set chooses.",
    footer = {
      "  contend timeline -N 4 -M 2 --service 2",
      "  contend timeline scenario.yaml",
      "  contend timeline sweep.yaml --set N=4 --cycles 60",
      "  contend timeline scenario.yaml --cycles 1000 --vcd run.vcd     then: gtkwave run.vcd"
    })
final class TimelineCommand extends Subcommand {
  /** Beside a waveform, a longer chart would only scroll past. */
  private static final int MOST_CYCLES_BESIDE_WAVEFORM = 200;

  @Parameters(paramLabel = "FILE", arity = "0..1", description = ScenarioInput.FILE)
  private String file = ScenarioInput.NO_FILE;

  @Option(
      names = {"-n", "--cycles"},
      paramLabel = "N",
      description = "Watch this many cycles, or time units; 16 by default.")
  private int cycles = 16;

  @Option(
      names = "--vcd",
      paramLabel = "FILE",
      description = "Write a waveform, which GTKWave opens.")
  private @Nullable Path vcd;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Chart up to this many processors, modules and buses; 32 by default.")
  private int rows = 32;

  @Mixin private ScenarioInput reading;
  @Mixin private FormatOption format;

  @Override
  public int execute(Console console) throws IOException {
    Require.between("--cycles", cycles, 1, Limits.FOLLOWED_CYCLES);
    Require.between("--rows", rows, 1, Limits.OPEN_REQUESTS);
    Scenario scenario = reading.load(file, console);
    Point point = scenario.points().get(0);
    if (scenario.points().size() > 1) {
      console.warning("showing the first point; " + PointChoice.advice(scenario));
    }
    TraceSummary.lines(scenario.traceReadings(), false).forEach(console::status);
    Timeline timeline =
        Simulator.onCallingThread().timeline(point.system(), point.run().seed(), cycles);
    if (vcd != null) {
      long merged = writeWaveform(point.system(), timeline, vcd);
      if (merged > 0) {
        console.warning(
            "the waveform merges "
                + Numbers.count(merged, "event")
                + " with the one before: it cannot show less than a millionth of a time unit");
      }
      console.status("Wrote " + vcd);
    }
    format
        .get()
        .print(
            new TimelineListing(
                point.system(), timeline, page -> chart(scenario, point, timeline, page)),
            console);
    return ExitCode.SUCCESS;
  }

  private void chart(Scenario scenario, Point point, Timeline timeline, Page page) {
    String place = point.variables().isEmpty() ? "" : ValueText.place(point.variables());
    String title = Heading.of(scenario).title();
    new Heading(title + (title.isEmpty() || place.isEmpty() ? "" : ", at ") + place, "")
        .write(page);
    StoredScenario.of(point.tree()).writeSystem(page);
    boolean cut = vcd != null && cycles > MOST_CYCLES_BESIDE_WAVEFORM;
    new TimelineChart(point.system(), timeline, rows)
        .write(page, cut ? MOST_CYCLES_BESIDE_WAVEFORM : cycles);
    if (cut) {
      page.paragraph("The waveform goes on to " + Numbers.count(cycles) + ".");
    }
  }

  private static long writeWaveform(Multiprocessor system, Timeline timeline, Path path) {
    try {
      // A slip such as "--vcd scenario.yaml", or the name of an RTL run's dump, must not cost the
      // file.
      if (Files.isRegularFile(path) && Files.size(path) > 0 && !isWaveform(path)) {
        throw new UsageException(
            "--vcd: " + path + " exists and is no waveform of Contend's; choose another name");
      }
      try (Writer out = Files.newBufferedWriter(path)) {
        return Waveform.write(system, timeline, out);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + path + ": " + Failures.reason(e));
    }
  }

  private static boolean isWaveform(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] opening = Waveform.OPENING.getBytes(StandardCharsets.UTF_8);
      return Arrays.equals(in.readNBytes(opening.length), opening);
    }
  }
}
