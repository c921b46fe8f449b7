package org.contend.scenario.read.tree;

import org.contend.scenario.document.Position;

/** Stands for a value that was refused. Its problem is known, so what depends on it stays quiet. */
public final class Invalid extends Node {

  public Invalid(Position position) {
    super(position);
  }

  @Override
  public Object plain() {
    return "?";
  }

  @Override
  public String describe() {
    return "?";
  }

  @Override
  public boolean isValid() {
    return false;
  }
}
