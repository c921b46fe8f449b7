package org.contend.hardware.machine.access;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.contend.hardware.random.Generator;

/** Targets that depend on the module that last granted the processor a request. */
final class RecallingTargets implements Targets {
  private final GroupMembers members;
  private final Step step;
  private final int[] last;

  RecallingTargets(
      GroupMembers members, ToIntFunction<Generator> first, Step step, Generator start) {
    this.members = members;
    this.step = step;
    last = new int[members.count()];
    Arrays.setAll(last, member -> first.applyAsInt(start));
  }

  @Override
  public int next(int processor, Generator random) {
    int number = members.layout().numberOf(processor);
    return step.after(number, last[processor - members.first()], random);
  }

  @Override
  public boolean remembersGrants() {
    return true;
  }

  @Override
  public void granted(int processor, int module) {
    last[processor - members.first()] = module;
  }

  @Override
  public int recalled(int processor) {
    return last[processor - members.first()];
  }

  /** Draws the module that follows {@code last}. */
  interface Step {
    int after(int processor, int last, Generator random);
  }
}
