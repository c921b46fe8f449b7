package org.contend.hardware.machine.arbiter;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.StandardArbiter;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;

/**
 * Queues for any arbiter. A built-in one is a ranking, in which the lowest rank wins and ties go at
 * random, so its queue is kept as a binary heap and a grant takes logarithmic time. A plug-in is
 * shown all the contenders. Either way, a queue's pick stands first in its bag.
 *
 * <p>In a long queue, most items come with a rank behind all the others. Those wait in a list, the
 * tail. They start straight from it while the heap is empty, and otherwise enter the heap only when
 * their turn is near, so that the heap stays small.
 */
final class RankedQueues extends UnorderedQueues {
  private static final int SHORT_QUEUE = 16;

  private static final int FEW_TIES = 8;

  private final Arbiter[] arbiters;
  private final Requesters requesters;
  private final Generator random;
  private final ContenderView view;
  private final Priorities priorities;
  private final QueueTails tails;

  /**
   * How many of each queue's items are in heap order. The others join only when there is a choice
   * to make.
   */
  private final int[] ordered;

  /** When each queue's pick was made; NaN once it is stale. */
  private final double[] pickedAt;

  private int[] tied;

  RankedQueues(
      int queues,
      IntUnaryOperator servers,
      Requesters requesters,
      IntFunction<Arbiter> arbiterOf,
      Generator random) {
    super(queues, servers, requesters.items());
    this.requesters = requesters;
    this.random = random;
    arbiters = IntStream.range(0, queues).mapToObj(arbiterOf).toArray(Arbiter[]::new);
    view = new ContenderView(requesters);
    priorities = new Priorities(arbiters, requesters);
    tails = new QueueTails(queues, requesters.items());
    tied = new int[requesters.items()];
    ordered = new int[queues];
    pickedAt = new double[queues];

    Arrays.fill(pickedAt, Double.NaN);
  }

  @Override
  public void grow(int items) {
    super.grow(items);
    priorities.grow(items);
    tails.grow(items);
    tied = new int[items];
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    super.add(arrivals, openings);
    for (int i = 0; i < arrivals.size; i++) {
      pickedAt[arrivals.places[i]] = Double.NaN;
    }
  }

  @Override
  public void take(double now, Batch openings) {
    for (int i = 0; i < openings.size; i++) {
      int queue = openings.places[i];
      int leaders = leadersOfTail(now, queue);
      int winner = leaders > 0 ? startFromTail(queue, leaders) : startFromBag(now, queue);
      pickedAt[queue] = Double.NaN;
      priorities.confirm(now, queue, winner);
      openings.items[i] = winner;
    }
  }

  /**
   * How many items tie for the next grant at the front of the tail; 0 if the heap has to decide.
   */
  private int leadersOfTail(double now, int queue) {
    if (tails.isEmpty(queue) || !priorities.ranksStay()) {
      return 0;
    }
    fileNewcomers(now, queue);
    if (ordered[queue] > 0) {
      return 0;
    }
    int leaders = 1;
    for (int item = tails.first(queue);
        item != tails.last(queue) && !priorities.precedes(item, tails.after(item));
        item = tails.after(item)) {
      if (++leaders > FEW_TIES) {
        return 0;
      }
    }
    return leaders;
  }

  private int startFromTail(int queue, int leaders) {
    int winner = tails.remove(queue, leaders > 1 ? random.nextInt(leaders) : 0);
    bags[queue][HOLDER] = winner;
    return winner;
  }

  private int startFromBag(double now, int queue) {
    int winner = pickOf(now, queue);
    start(bags[queue], 0);
    if (ordered[queue] > 0 && --ordered[queue] > 1) {
      sink(bags[queue], ordered[queue]);
    }
    return winner;
  }

  @Override
  public int pickOf(double now, int queue) {
    if ((bags[queue][SIZE] > 1 || !tails.isEmpty(queue)) && pickedAt[queue] != now) {
      int slot = FIRST_ITEM + choose(now, queue);
      int[] bag = bags[queue];
      int winner = bag[slot];
      bag[slot] = bag[FIRST_ITEM];
      bag[FIRST_ITEM] = winner;
      pickedAt[queue] = now;
    }
    return bags[queue][FIRST_ITEM];
  }

  @Override
  public void evict(Batch blocked) {
    for (int i = 0; i < blocked.size; i++) {
      int queue = blocked.places[i];
      while (!tails.isEmpty(queue)) {
        putBack(queue, tails.removeFirst(queue));
      }
      ordered[queue] = 0;
    }
    super.evict(blocked);
  }

  @Override
  public void forEachWaiting(Batch.Visitor visitor) {
    super.forEachWaiting(visitor);
    tails.forEach(visitor);
  }

  @Override
  public void describePriorities(StateVector state) {
    priorities.describe(state);
  }

  private int choose(double now, int queue) {
    int[] bag = bags[queue];
    // Testing for the class is far quicker than testing for the interface.
    if (!(arbiters[queue] instanceof StandardArbiter)) {
      return view.ask(
          (CustomArbiter) arbiters[queue], bag, priorities.lastWinner(queue), now, random);
    }
    if (arbiters[queue] == StandardArbiter.RANDOM) {
      int alike = 1;
      while (alike < bag[SIZE] && requesters.areAlike(bag[FIRST_ITEM], bag[FIRST_ITEM + alike])) {
        alike++;
      }
      return alike == bag[SIZE] ? 0 : random.nextInt(bag[SIZE]);
    }
    fileNewcomers(now, queue);
    fetchFromTail(queue);
    while (!priorities.isFresh(now, queue, bags[queue][FIRST_ITEM])) {
      priorities.refresh(now, queue, bags[queue][FIRST_ITEM]);
      sink(bags[queue], ordered[queue]);
      fetchFromTail(queue);
    }
    return amongTies(now, queue);
  }

  private void fileNewcomers(double now, int queue) {
    int[] bag = bags[queue];
    boolean ranksMayFall = arbiters[queue] == StandardArbiter.FIFO && !requesters.keepIssueTimes();
    if (ranksMayFall) {
      ordered[queue] = 0;
    }
    while (ordered[queue] < bag[SIZE]) {
      int item = bag[FIRST_ITEM + ordered[queue]];
      priorities.refresh(now, queue, item);
      if (tails.isEmpty(queue)
          ? ordered[queue] >= SHORT_QUEUE && !ranksMayFall
          : !priorities.precedes(item, tails.last(queue))) {
        tails.append(queue, item);
        bag[FIRST_ITEM + ordered[queue]] = bag[FIRST_ITEM + --bag[SIZE]];
      } else {
        rise(bag, ordered[queue]++);
      }
    }
  }

  /** Brings every item that could beat the top of the heap, or tie with it, into the heap. */
  private void fetchFromTail(int queue) {
    while (!tails.isEmpty(queue)
        && (ordered[queue] == 0
            || !priorities.precedes(bags[queue][FIRST_ITEM], tails.first(queue)))) {
      putBack(queue, tails.removeFirst(queue));
      rise(bags[queue], ordered[queue]++);
    }
  }

  /**
   * Those tied with the top hang together below it. Drawing only for a real tie lets a run prove
   * that chance had no part in it.
   */
  private int amongTies(double now, int queue) {
    int[] bag = bags[queue];
    int top = bag[FIRST_ITEM];
    int count = 1;
    boolean matters = false;
    tied[0] = 0;
    for (int next = 0; next < count; next++) {
      for (int child = 2 * tied[next] + 1;
          child <= 2 * tied[next] + 2 && child < bag[SIZE];
          child++) {
        if (priorities.compare(bag[FIRST_ITEM + child], top) == 0) {
          tied[count++] = child;
          matters = matters || !requesters.needNoDraw(top, bag[FIRST_ITEM + child]);
        }
      }
      // Where much of a long queue is tied, as at power-on, a blind draw soon hits one of them.
      if (matters && next >= FEW_TIES && !priorities.queueUp()) {
        int position = random.nextInt(bag[SIZE]);
        int item = bag[FIRST_ITEM + position];
        if (priorities.compare(item, top) == 0 && priorities.isFresh(now, queue, item)) {
          return position;
        }
      }
    }
    int position = 0;
    while (matters) {
      position = tied[random.nextInt(count)];
      if (priorities.isFresh(now, queue, bag[FIRST_ITEM + position])) {
        break;
      }
    }
    return priorities.queueUp() ? oldestOfItsRequester(now, bag, position, count) : position;
  }

  /** A processor that wins a tie is served in its own order of issue. */
  private int oldestOfItsRequester(double now, int[] bag, int position, int ties) {
    int oldest = position;
    for (int i = 0; i < ties; i++) {
      int item = bag[FIRST_ITEM + tied[i]];
      int held = bag[FIRST_ITEM + oldest];
      if (requesters.numberOf(item) == requesters.numberOf(held)
          && requesters.issueTime(now, item) < requesters.issueTime(now, held)) {
        oldest = tied[i];
      }
    }
    return oldest;
  }

  private void rise(int[] bag, int position) {
    int item = bag[FIRST_ITEM + position];
    int hole = position;
    while (hole > 0 && priorities.precedes(item, bag[FIRST_ITEM + (hole - 1) / 2])) {
      bag[FIRST_ITEM + hole] = bag[FIRST_ITEM + (hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    bag[FIRST_ITEM + hole] = item;
  }

  /**
   * Sinks the hole at the top to a leaf, and lets the item that stood there rise again, which is
   * seldom far.
   */
  private void sink(int[] bag, int size) {
    int item = bag[FIRST_ITEM];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int other = Math.min(child + 1, size - 1);
      // The sign picks the lower child, where a branch would be a coin toss.
      child += (int) (priorities.compare(bag[FIRST_ITEM + other], bag[FIRST_ITEM + child]) >>> 63);
      bag[FIRST_ITEM + hole] = bag[FIRST_ITEM + child];
      hole = child;
    }
    bag[FIRST_ITEM + hole] = item;
    rise(bag, hole);
  }
}
