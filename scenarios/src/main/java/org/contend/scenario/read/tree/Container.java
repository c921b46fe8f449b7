package org.contend.scenario.read.tree;

import java.util.List;
import org.contend.scenario.document.Position;
import org.jspecify.annotations.Nullable;

/** A list or a map. */
public abstract sealed class Container extends Node permits Sequence, Dictionary {
  private final List<Node> children;
  private final long size;
  private final int depth;
  private final boolean valid;
  private final boolean constant;
  private volatile @Nullable Memo memo;

  private record Memo(Object purpose, Object result) {}

  Container(Position position, List<Node> children) {
    super(position);
    this.children = List.copyOf(children);
    long values = 1;
    int deepest = 0;
    boolean allValid = true;
    boolean allConstant = true;
    for (Node child : this.children) {
      values = Math.min(Integer.MAX_VALUE, values + child.size());
      deepest = Math.max(deepest, child.depth());
      allValid &= child.isValid();
      allConstant &= child.isConstant();
    }
    size = values;
    depth = deepest + 1;
    valid = allValid;
    constant = allConstant;
  }

  /** Keeps what was last made of this node, so that a sweep's points share their common parts. */
  public final void remember(Object purpose, Object result) {
    memo = new Memo(purpose, result);
  }

  /** What was last remembered, if it was for this very purpose. */
  public final @Nullable Object recall(Object purpose) {
    Memo last = memo;
    return last != null && last.purpose() == purpose ? last.result() : null;
  }

  @Override
  public final List<Node> children() {
    return children;
  }

  @Override
  public final long size() {
    return size;
  }

  @Override
  public final int depth() {
    return depth;
  }

  @Override
  public final boolean isValid() {
    return valid;
  }

  @Override
  public final boolean isConstant() {
    return constant;
  }
}
