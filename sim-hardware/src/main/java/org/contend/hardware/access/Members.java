package org.contend.hardware.access;

import org.contend.hardware.wiring.Layout;

/** The processors of one group, in all copies: {@code count} consecutive ids from {@code first}. */
record Members(Layout layout, int first, int count) {
  static Members of(Layout layout, int group) {
    int first = layout.plan().firstProcessorOf(group) << layout.copyBits();
    int end = layout.plan().firstProcessorOf(group + 1) << layout.copyBits();
    return new Members(layout, first, end - first);
  }

  int moduleOf(long address) {
    return layout.system().mapping().module(address, layout.plan().modules());
  }
}
