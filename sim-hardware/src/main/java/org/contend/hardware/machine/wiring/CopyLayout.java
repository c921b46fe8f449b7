package org.contend.hardware.machine.wiring;

import org.contend.core.system.Multiprocessor;

/**
 * Numbers the units of several independent copies of a system that one engine runs side by side. A
 * small system has a request or two a cycle, too few to repay a pass through the components; copies
 * make the batches long. An id is the unit's number in the floorplan, followed by the copy's bits.
 *
 * @param plan one copy
 * @param copyBits log₂ of the number of copies
 */
public record CopyLayout(Floorplan plan, int copyBits) {
  /** The layout of this many copies, a power of two. */
  public static CopyLayout of(Floorplan plan, int copies) {
    return new CopyLayout(plan, Integer.numberOfTrailingZeros(copies));
  }

  public Multiprocessor system() {
    return plan.system();
  }

  public int copies() {
    return 1 << copyBits;
  }

  public int processors() {
    return plan.processors() << copyBits;
  }

  public int modules() {
    return plan.modules() << copyBits;
  }

  public int requests() {
    return plan.requests() << copyBits;
  }

  /** The unit's number within its copy. */
  public int numberOf(int id) {
    return id >> copyBits;
  }

  public int copyOf(int id) {
    return id & (copies() - 1);
  }

  /** The id of unit {@code number} in the same copy as {@code neighbour}. */
  public int beside(int neighbour, int number) {
    return number << copyBits | copyOf(neighbour);
  }

  /** The id of the processor that sends this request. */
  public int ownerOf(int request) {
    return beside(request, plan.ownerOf(numberOf(request)));
  }

  public int groupOfRequest(int request) {
    return plan.groupOfProcessor(plan.ownerOf(numberOf(request)));
  }

  public int groupOfModule(int module) {
    return plan.groupOfModule(numberOf(module));
  }
}
