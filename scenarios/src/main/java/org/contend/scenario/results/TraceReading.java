package org.contend.scenario.results;

import java.util.List;
import java.util.Optional;

/**
 * How a trace file was read, so that a wrong reading can be noticed.
 *
 * @param file as the scenario names it
 * @param format a format's name, or a description of columns
 * @param requests how many the file holds
 * @param firstAddress in hexadecimal, with {@code 0x}
 * @param processors how many have requests in the file; absent if it does not name processors
 * @param warnings another reading that the file allows, and any part of it that is not played
 */
public record TraceReading(
    String file,
    String format,
    long requests,
    String firstAddress,
    Optional<Long> processors,
    List<String> warnings) {

  public TraceReading {
    warnings = List.copyOf(warnings);
  }
}
