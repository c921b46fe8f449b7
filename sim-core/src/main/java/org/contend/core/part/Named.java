package org.contend.core.part;

/** Something that a scenario file refers to by name. */
public interface Named {
  /** The kebab-case name that selects this in a scenario, such as {@code round-robin}. */
  String label();
}
