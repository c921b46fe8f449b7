package org.contend.hardware.machine.access;

import org.contend.hardware.machine.wiring.CopyLayout;

/** The processors of one group, in all copies: {@code count} consecutive ids from {@code first}. */
record GroupMembers(CopyLayout layout, int first, int count) {
  static GroupMembers of(CopyLayout layout, int group) {
    int first = layout.plan().firstProcessorOf(group) << layout.copyBits();
    int end = layout.plan().firstProcessorOf(group + 1) << layout.copyBits();
    return new GroupMembers(layout, first, end - first);
  }

  int moduleOf(long address) {
    return layout.system().mapping().module(address, layout.plan().modules());
  }
}
