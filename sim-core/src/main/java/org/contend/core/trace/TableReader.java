package org.contend.core.trace;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Reads the rows of a CSV file, or of one with another delimiter, as its lines. */
final class TableReader extends TextReader {
  private final char delimiter;
  private final Iterator<Cells> rows;

  /** Blanks around quotes are allowed only if the table is {@code padded}, which is slower. */
  TableReader(
      Path path, char delimiter, boolean padded, int skipped, Syntax syntax, String expected) {
    super(path, syntax, expected);
    this.delimiter = delimiter;
    CsvReader<Cells> table = dialect(delimiter, padded).build(new Collector(), input);
    table.skipLines(skipped);
    rows = table.iterator();
  }

  /** The cells of one row; none if its quotes are out of order. */
  static List<String> cells(String row, char delimiter) {
    try {
      return dialect(delimiter, true).ofSingleCsvRecord(row).getFields().stream()
          .map(String::strip)
          .toList();
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  private static CsvReader.CsvReaderBuilder dialect(char delimiter, boolean padded) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .trimWhitespacesAroundQuotes(padded)
        .allowUnclosedQuote(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .maxBufferSize(LONGEST_LINE);
  }

  @Override
  boolean nextLine() {
    try {
      return rows.hasNext() && rows.next() != null;
    } catch (UncheckedIOException e) {
      throw TraceBytes.unreadable(path, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw new TraceException(
          path, line, "a quote is out of place, or the row is over a megabyte long");
    }
  }

  /** Copies a row's fields into the cells, without making strings of them. */
  private final class Collector extends AbstractBaseCsvCallbackHandler<Cells> {
    @Override
    protected void handleBegin(long startingLine) {
      line = startingLine;
      cells.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      if (index > LONGEST_LINE / 16) {
        throw new CsvParseException("too many cells");
      }
      cells.append(buffer, offset, length, delimiter);
    }

    @Override
    protected Cells buildRecord() {
      return cells;
    }
  }
}
