package org.contend.cli.format;

/** Something that can be printed as JSON, as CSV and as tables. */
public interface Listing {
  /** The content as records, maps and lists, for JSON. */
  Object tree();

  /** Writes a row of headings, and the content below it. */
  void write(CsvWriter csv);

  void write(Page page);
}
