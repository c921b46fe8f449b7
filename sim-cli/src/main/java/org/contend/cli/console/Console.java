package org.contend.cli.console;

import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.stream.Collectors;
import org.contend.cli.format.Screen;
import org.contend.cli.format.Tone;

/** A command's streams: results go to standard output, and all else to standard error. */
public final class Console {
  private final InputStream in;
  private final Device output;
  private final Device errors;
  private final OutputStream data;
  private final PrintWriter out;
  private final PrintWriter err;
  private boolean quiet;

  public Console(InputStream in, Device output, Device errors) {
    this.in = in;
    this.output = output;
    this.errors = errors;
    this.data = new StrictOutput(output.stream());
    this.out = new PrintWriter(data, false, output.screen().charset());
    this.err = new PrintWriter(errors.stream(), false, errors.screen().charset());
  }

  /** The streams of this process. */
  public static Console standard() {
    return new Console(
        System.in,
        Device.standard("stdout", FileDescriptor.out),
        Device.standard("stderr", FileDescriptor.err));
  }

  public InputStream in() {
    return in;
  }

  /** Standard output in the reader's encoding. A failed write throws {@link OutputException}. */
  public PrintWriter out() {
    return out;
  }

  /** What {@link #out} can show. */
  public Screen screen() {
    return output.screen();
  }

  /** Standard output without a buffer, for JSON and CSV, which are UTF-8 in every locale. */
  public OutputStream data() {
    out.flush();
    return data;
  }

  /** From now on, shows no progress and no status. Warnings and errors still appear. */
  public void beQuiet() {
    quiet = true;
  }

  /** Says what was done, such as how long it took or where a file went. */
  public void status(String message) {
    if (!quiet) {
      tell("", Tone.PLAIN, message);
    }
  }

  public void warning(String message) {
    tell("warning: ", Tone.WARNING, message);
  }

  public void error(String message) {
    tell("error: ", Tone.BAD, message);
  }

  /** Continues an error, as with a hint or an excerpt. */
  public void detail(String message) {
    tell("", Tone.PLAIN, message);
  }

  /** A bar for one piece of work; close it before printing anything. */
  public ProgressLine progress(String task) {
    return new ProgressLine(errors.terminal() && !quiet, task, errors.screen(), err);
  }

  private void tell(String label, Tone tone, String message) {
    Screen screen = errors.screen();
    String lines = message.lines().map(screen::printable).collect(Collectors.joining("\n"));
    err.print(screen.paint(label, tone) + lines + "\n");
    err.flush();
  }
}
