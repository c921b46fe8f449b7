package org.contend.core.access;

/** Every module alike. */
public record UniformAccess() implements AccessPattern {
  @Override
  public String label() {
    return "uniform";
  }
}
