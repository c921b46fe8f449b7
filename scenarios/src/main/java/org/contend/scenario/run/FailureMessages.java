package org.contend.scenario.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.contend.analytic.ModelException;
import org.contend.core.part.InvalidValueException;
import org.contend.core.trace.TraceException;

/** Puts what a point threw into words. */
final class FailureMessages {

  private static final String OUT_OF_MEMORY = "out of memory";

  private FailureMessages() {}

  /** Rethrows the end of the whole run, which is no fault of the point. */
  static String describe(Throwable fault) {
    rethrowIfCancelled(fault);
    if (fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError) {
      return OUT_OF_MEMORY + ". Give Java more, as with CONTEND_OPTS=-Xmx8g";
    }
    if (fault instanceof ModelException
        || fault instanceof TraceException
        || fault instanceof InvalidValueException) {
      return String.valueOf(fault.getMessage());
    }
    return fault + place(fault).map(frame -> " (in " + frame + ")").orElse("");
  }

  static void rethrowIfCancelled(Throwable fault) {
    if (fault instanceof CancellationException cancelled) {
      throw cancelled;
    }
  }

  static boolean isOutOfMemory(String error) {
    return error.contains(OUT_OF_MEMORY);
  }

  /** The innermost method outside the JDK, which is most often a plug-in's. */
  private static Optional<String> place(Throwable fault) {
    return Stream.of(fault.getStackTrace())
        .filter(frame -> frame.getModuleName() == null)
        .map(
            frame ->
                frame.getClassName()
                    + "."
                    + frame.getMethodName()
                    + ", line "
                    + frame.getLineNumber())
        .findFirst();
  }
}
