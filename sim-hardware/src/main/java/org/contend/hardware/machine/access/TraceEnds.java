package org.contend.hardware.machine.access;

import java.util.Arrays;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.jspecify.annotations.Nullable;

/** When the processors whose traces stop come to their ends, and when they would unhindered. */
public final class TraceEnds {
  private final CopyLayout layout;

  /** By processor; null for one that does not stop. */
  private final @Nullable Course[] courses;

  /** By request: the number of its step, among those of its processor. */
  private int[] steps;

  /** The processors that still have a step to plan, or a request that is not granted. */
  private int running;

  private double latest;

  /** How one processor got to its end. */
  public static final class Course {
    private final UnhinderedRun unhindered;
    private double stopped = Agenda.NEVER;
    private double lastStep = Agenda.NEVER;
    private double lastReply;
    private long requests;
    private long grants;

    private Course(UnhinderedRun unhindered) {
      this.unhindered = unhindered;
    }

    /** When it found that it had nothing more to issue; never, if it has not yet. */
    public double stopped() {
      return stopped;
    }

    /** When it has taken its last step and had its last reply; never, if that is not known yet. */
    public double end() {
      return grants < requests ? Agenda.NEVER : Math.max(lastStep, lastReply);
    }

    /** When it would have ended on a memory without conflicts. */
    public double unhinderedEnd() {
      return unhindered.end();
    }

    public long grants() {
      return grants;
    }
  }

  public TraceEnds(CopyLayout layout) {
    this.layout = layout;
    courses = new Course[layout.plan().system().runsToCompletion() ? layout.processors() : 0];
    for (int processor = 0; processor < courses.length; processor++) {
      ProcessorGroup group =
          layout.system().processorGroups().get(layout.groupOfRequest(processor));
      if (group.stops()) {
        courses[processor] = new Course(new UnhinderedRun(group, layout.plan()));
        running++;
      }
    }
    steps = new int[running > 0 ? layout.requests() : 0];
    layout.whenGrown(requests -> steps = Arrays.copyOf(steps, steps.length > 0 ? requests : 0));
  }

  /** The course of a processor whose trace stops; otherwise null. */
  public @Nullable Course of(int processor) {
    return processor < courses.length ? courses[processor] : null;
  }

  /** When the last of them ends; never, while that is not known. */
  public double last() {
    return running == 0 ? latest : Agenda.NEVER;
  }

  /** The processor's next step follows this think time, and is not before {@code earliest}. */
  void plan(int processor, double think, double earliest, int requests) {
    Course course = of(processor);
    if (course != null) {
      course.unhindered.add(think, earliest, requests);
      course.requests += requests;
    }
  }

  void stop(double now, int processor) {
    Course course = of(processor);
    if (course != null) {
      course.stopped = now;
    }
  }

  /** The step just planned, for this time, is the processor's last. */
  void planNoMore(int processor, double time) {
    Course course = of(processor);
    if (course != null) {
      course.lastStep = time;
      noteEnd(course);
    }
  }

  /** The requests from position {@code from} on are those of the steps last planned. */
  public void issued(Batch requests, int from) {
    for (int i = from; running > 0 && i < requests.size; i++) {
      Course course = of(layout.ownerOf(requests.items[i]));
      steps[requests.items[i]] = course == null ? 0 : course.unhindered.newest();
    }
  }

  /** A request is granted, and has its reply after its service and its latency. */
  public void granted(double now, int request, double service, double latency) {
    Course course = of(layout.ownerOf(request));
    if (course != null) {
      course.unhindered.granted(steps[request], service + latency);
      course.lastReply = Math.max(course.lastReply, now + service + latency);
      course.grants++;
      noteEnd(course);
    }
  }

  private void noteEnd(Course course) {
    if (course.end() != Agenda.NEVER) {
      running--;
      latest = Math.max(latest, course.end());
    }
  }
}
