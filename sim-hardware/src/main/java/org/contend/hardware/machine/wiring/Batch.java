package org.contend.hardware.machine.wiring;

import java.util.Arrays;

/**
 * A step's worth of work, handed from component to component: items, each at a place. Mostly the
 * items are requests and the places modules; for the bus arbiter, they are modules and sets of
 * buses.
 */
public final class Batch {
  public int[] items;
  public int[] places;
  public int size;

  /** One spare slot lets a loop write first and decide afterwards, without a branch. */
  public Batch(int capacity) {
    items = new int[capacity + 1];
    places = new int[capacity + 1];
  }

  /** Makes room for so many items, and keeps those that it has. */
  public void grow(int capacity) {
    items = Arrays.copyOf(items, capacity + 1);
    places = Arrays.copyOf(places, capacity + 1);
  }

  /** Appends one item. */
  public void add(int item, int place) {
    items[size] = item;
    places[size++] = place;
  }

  /** Drops its own items and takes all of another batch of the same capacity, without copying. */
  public void takeAll(Batch other) {
    int[] spareItems = items;
    int[] sparePlaces = places;
    items = other.items;
    places = other.places;
    size = other.size;
    other.items = spareItems;
    other.places = sparePlaces;
    other.size = 0;
  }

  /** Shows every item to the visitor. */
  public void forEach(Visitor visitor) {
    for (int i = 0; i < size; i++) {
      visitor.visit(items[i], places[i]);
    }
  }

  /** Looks at one item and its place. */
  @FunctionalInterface
  public interface Visitor {
    /** Called once for each item. */
    void visit(int item, int place);
  }
}
