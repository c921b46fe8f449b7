package org.contend.core.part;

import java.util.List;

/**
 * The keys written beside a plug-in's {@code type} in a scenario. Variables and arithmetic are
 * already resolved, and a key that the plug-in never asks for is reported as unknown.
 */
public interface Parameters {
  /** A required number. */
  double number(String key);

  /** A number, or {@code fallback} where the key is absent. */
  double number(String key, double fallback);

  /** A required whole number. */
  int integer(String key);

  /** A whole number, or {@code fallback} where the key is absent. */
  int integer(String key, int fallback);

  /** A required list of numbers. */
  List<Double> numbers(String key);

  /** A piece of text, or {@code fallback} where the key is absent. */
  String text(String key, String fallback);
}
