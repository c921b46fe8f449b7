package org.contend.cli.error;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.contend.analytic.ModelException;
import org.contend.cli.console.Console;
import org.contend.cli.format.Numbers;
import org.contend.core.part.InvalidValueException;
import org.contend.core.trace.TraceException;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.store.FolderException;
import picocli.CommandLine.ParameterException;

/** Puts whatever ended a command into words. */
public final class Failures {
  private static final String DEBUG = "CONTEND_DEBUG";
  private static final String MAIN_CLASS = "org.contend.cli.Main";
  private static final List<String> OWN_CODE =
      List.of(
          "org.contend.",
          "java.",
          "jdk.",
          "sun.",
          "picocli.",
          "tools.jackson.",
          "org.snakeyaml.",
          "org.apache.",
          "umontreal.");

  private Failures() {}

  public static void explain(Throwable failure, Console console) {
    if (failure instanceof ParameterException wrong) {
      CommandLineMistakes.explain(wrong, console);
    } else if (failure instanceof ScenarioException) {
      // Each line starts with its file and position, as editors expect.
      console.detail(message(failure));
    } else {
      console.error(describe(failure));
    }
    if (!System.getenv().getOrDefault(DEBUG, "").isEmpty()) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      console.detail(trace.toString());
    }
  }

  /** The failure itself or one of its causes, since libraries and threads wrap what is thrown. */
  public static <T extends Throwable> Optional<T> find(Class<T> kind, Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }

  /** Why a file could not be used, without its name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof FileSystemException known && known.getReason() != null
        ? known.getReason()
        : message(failure);
  }

  private static String describe(Throwable failure) {
    if (find(OutOfMemoryError.class, failure).isPresent()) {
      return "out of memory, with a heap of "
          + Numbers.count(Runtime.getRuntime().maxMemory() >> 20)
          + " MB. Use fewer --threads or a smaller system, or give Java more, as with"
          + " CONTEND_OPTS=-Xmx8g";
    }
    if (failure instanceof InvalidPathException path) {
      return path.getInput()
          + " is no file name in this locale. For a name beyond ASCII, set LC_ALL=C.UTF-8";
    }
    if (isExpected(failure)) {
      return message(failure);
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      IOException cause = find(IOException.class, failure).orElseThrow();
      return (cause instanceof FileSystemException known ? known.getFile() + ": " : "")
          + reason(cause);
    }
    if (failure instanceof ServiceConfigurationError || failure instanceof LinkageError) {
      Throwable cause = failure.getCause();
      return "a plug-in cannot be loaded: "
          + message(failure)
          + (cause == null ? "" : " (" + cause + ")");
    }
    String culprit =
        plugIn(failure)
            .map(name -> "the plug-in " + name + " failed")
            .orElse("Contend has a fault");
    return culprit + ": " + failure + "\nSet " + DEBUG + "=1 to see where.";
  }

  /** Whether the message was written for the user. */
  private static boolean isExpected(Throwable failure) {
    return failure instanceof UsageException
        || failure instanceof FolderException
        || failure instanceof TraceException
        || failure instanceof ModelException
        || failure instanceof InvalidValueException;
  }

  /** The innermost class on the stack that is neither Contend's nor one of its libraries'. */
  private static Optional<String> plugIn(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .map(StackTraceElement::getClassName)
        .takeWhile(name -> !name.equals(MAIN_CLASS))
        .filter(name -> OWN_CODE.stream().noneMatch(name::startsWith))
        .findFirst();
  }

  static String message(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
