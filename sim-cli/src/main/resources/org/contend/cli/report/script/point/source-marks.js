// How the figures of one point draw the simulation and the models.
import { band, columns, intervalBars, line, markers } from "../chart/marks.js";
import { modelLook } from "../chart/palette.js";
import { SIMULATION } from "../data/catalogue.js";
import { selection } from "../data/selection.js";

/** More marks than this leave no room for a bar on each. */
export const MOST_INTERVAL_BARS = 64;

/** A line for each model's trace, and what `simulated` makes of the simulation's. */
export function sourceMarks(traces, frame, simulated) {
  const lookOf = (model) => modelLook(selection.point.models.indexOf(model));
  return traces.map(({ source, ...trace }) =>
    source === SIMULATION ? simulated(trace, frame) : line({ ...trace, ...lookOf(source) }, frame),
  );
}

export function barsOf(trace, frame) {
  return [
    columns(trace, frame),
    trace.data.length <= MOST_INTERVAL_BARS ? intervalBars(trace, frame) : [],
  ];
}

export function dotsOf(trace, frame) {
  return trace.data.length <= MOST_INTERVAL_BARS
    ? markers(trace, frame)
    : [line(trace, frame), band(trace, frame)];
}
