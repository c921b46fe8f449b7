package org.contend.hardware.machine.clock;

import umontreal.ssj.simevents.Event;

/** The event that wakes one sleeper. */
final class Alarm extends Event {
  private final EventAgenda agenda;
  private final int id;

  Alarm(EventAgenda agenda, int id) {
    super(agenda);
    this.agenda = agenda;
    this.id = id;
  }

  int id() {
    return id;
  }

  @Override
  public void actions() {
    agenda.ring(id);
  }
}
