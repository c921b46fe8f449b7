package org.contend.scenario.results;

import java.util.List;
import java.util.Optional;

/**
 * How a trace file was read, so that a wrong reading can be noticed.
 *
 * @param file as the scenario names it
 * @param format a format's name, or a description of columns
 * @param requests how many accesses the file holds
 * @param firstAddress in hexadecimal, with {@code 0x}
 * @param processors how many have requests in the file; absent if it does not name processors
 * @param skippedLines how many did not match the pattern or the prefix; absent if there are none
 * @param skippedColumns the names in its header row that mean nothing to Contend
 * @param warnings another reading that the file allows, and any part of it that is not played
 */
public record TraceReading(
    String file,
    String format,
    long requests,
    String firstAddress,
    Optional<Long> processors,
    Optional<Long> skippedLines,
    List<String> skippedColumns,
    List<String> warnings) {

  public TraceReading {
    skippedColumns = List.copyOf(skippedColumns);
    warnings = List.copyOf(warnings);
  }
}
