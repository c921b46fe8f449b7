package org.contend.core.policy;

/**
 * What an arbiter chooses from, in no particular order; valid only during the call. At a module the
 * requesters are processors, and at the buses they are modules.
 */
public interface Contenders {
  /** How many contend: at least 2, since a lone requester wins unasked. */
  int size();

  /** The index of the requester at this position. */
  int requester(int position);

  /** When the request at this position was issued. */
  double issueTime(int position);

  /** When the requester at this position was last granted anything, or −1 if never. */
  double lastGrantTime(int position);

  /** The requester that this arbiter last let start, or −1 if none. */
  int lastWinner();
}
