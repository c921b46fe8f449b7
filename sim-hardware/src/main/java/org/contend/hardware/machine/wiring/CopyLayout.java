package org.contend.hardware.machine.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.system.Multiprocessor;

/**
 * Numbers the units of several independent copies of a system that one engine runs side by side. A
 * small system has a request or two a cycle, too few to repay a pass through the components; copies
 * make the batches long. An id is the unit's number, followed by the copy's bits.
 *
 * <p>A processor's requests in flight each take a <em>slot</em>: a request number for each part of
 * its fork. The floorplan numbers the first slots. Further ones are added when they are first
 * needed, so memory follows the requests really in flight.
 */
public final class CopyLayout {
  private final Floorplan plan;
  private final int copyBits;
  private final List<IntConsumer> growing = new ArrayList<>();

  // By request number: the processor, and the first part of its slot.
  private int[] owners;
  private int[] firstParts;
  private int numbered;

  private CopyLayout(Floorplan plan, int copyBits) {
    this.plan = plan;
    this.copyBits = copyBits;
    owners = plan.owners();
    firstParts = owners;
    numbered = owners.length;
  }

  /** The layout of this many copies, a power of two. */
  public static CopyLayout of(Floorplan plan, int copies) {
    return new CopyLayout(plan, Integer.numberOfTrailingZeros(copies));
  }

  /** One copy. */
  public Floorplan plan() {
    return plan;
  }

  /** log₂ of the number of copies. */
  public int copyBits() {
    return copyBits;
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

  /** A bound on the ids of requests, which can rise while requests are issued. */
  public int requests() {
    return owners.length << copyBits;
  }

  /** Calls a component with each new value of {@link #requests}. */
  public void whenGrown(IntConsumer component) {
    growing.add(component);
  }

  /** A batch that always has room for all requests. */
  public Batch newBatch() {
    return newBatch(Integer.MAX_VALUE);
  }

  /** A batch that always has room for all the requests that can be served at once. */
  public Batch newBatchOfServed() {
    return newBatch(system().ports() << copyBits);
  }

  private Batch newBatch(long most) {
    // A processor that is about to issue may not have its slot yet.
    int spare = plan.hasWindows() ? processors() : 0;
    Batch batch = new Batch((int) Math.min(most, requests() + spare));
    whenGrown(requests -> batch.grow((int) Math.min(most, requests + spare)));
    return batch;
  }

  /** Gives a processor one more slot in every copy, and returns the number of its first part. */
  public int addSlot(int processorNumber) {
    int first = numbered;
    numbered += plan.forkOf(processorNumber);
    if (numbered > owners.length) {
      Require.that(
          numbered <= Limits.OPEN_REQUESTS >> copyBits,
          "processors",
          "the requests in flight pile up beyond the limit of "
              + Limits.OPEN_REQUESTS
              + ": lower outstanding");
      int room = Math.min(2 * owners.length, Limits.OPEN_REQUESTS >> copyBits);
      owners = Arrays.copyOf(owners, room);
      firstParts = Arrays.copyOf(firstParts, room);
      growing.forEach(component -> component.accept(requests()));
    }
    Arrays.fill(owners, first, numbered, processorNumber);
    Arrays.fill(firstParts, first, numbered, first);
    return first;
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

  /** The ids of one copy's processors. */
  public int[] processorsOf(int copy) {
    return IntStream.range(0, plan.processors()).map(number -> beside(copy, number)).toArray();
  }

  /** The id of the processor that sends this request. */
  public int ownerOf(int request) {
    return beside(request, owners[numberOf(request)]);
  }

  /** The id of the first request of the same fork, which stands for its slot. */
  public int firstPartOf(int request) {
    return beside(request, firstParts[numberOf(request)]);
  }

  /** The number from which the further parts of this first request run. */
  public int secondPartOf(int firstPart) {
    int number = numberOf(firstPart);
    return number < plan.processors() ? plan.secondPartOf(number) : number + 1;
  }

  /** Which part of its fork a request is, from 0. */
  public int partOf(int request) {
    int first = firstPartOf(request);
    return request == first ? 0 : numberOf(request) - secondPartOf(first) + 1;
  }

  public int groupOfRequest(int request) {
    return plan.groupOfProcessor(owners[numberOf(request)]);
  }

  /** The number of the pair of a request's processor group and a module's group. */
  public int pairOf(int request, int module) {
    return groupOfRequest(request) * plan.memoryGroups() + groupOfModule(module);
  }

  public int groupOfModule(int module) {
    return plan.groupOfModule(numberOf(module));
  }
}
