// Logarithmic scales. They take the logarithms themselves, on a linear axis, because the log axis
// of ECharts can tick neither at each doubling nor between decades.
import { extent } from "../data/lists.js";
import { number } from "../page/format.js";
import { axisOf } from "./axis.js";
import { FAINT } from "./palette.js";

const MOST_TICKS = 12;
const MOST_SUBDIVIDED_DECADES = 2.7;

/** 1, 2 and 5 lie at these tenths of a decade, to well within a pixel. */
const MULTIPLES_BY_TENTH = new Map([
  [0, 1],
  [3, 2],
  [7, 5],
]);

/** How far 2 and 5 miss their tenths. */
const SLACK = 0.02;

/** Values that are not positive get no place on it. */
export function logScale(title, values) {
  const positive = values.filter((value) => value > 0);
  const [low, high] = extent(positive);
  const isDoubling = (value) =>
    Math.abs(Math.log2(value / low) - Math.round(Math.log2(value / low))) < 1e-9;
  const name = `${title}, log scale`;
  if (positive.every(isDoubling)) {
    return powers(
      name,
      (value) => Math.log2(value / low),
      (power) => low * 2 ** power,
      [low, high],
    );
  }
  return Math.log10(high / low) <= MOST_SUBDIVIDED_DECADES
    ? subdividedDecades(name, [low, high])
    : powers(name, Math.log10, (power) => 10 ** power, [low, high]);
}

function powers(name, log, valueAt, [low, high]) {
  const min = Math.floor(log(low));
  const span = Math.max(1, Math.ceil(log(high) - 1e-9) - min);
  const interval = Math.ceil(span / MOST_TICKS);
  const max = min + interval * Math.ceil(span / interval);
  return scaleOf({ ...axisOf(name, (power) => number(valueAt(power))), min, max, interval }, log);
}

/** Counts in tenths of a decade, and marks only those that are 1, 2 or 5 times a power of ten. */
function subdividedDecades(name, [low, high]) {
  const log = (value) => 10 * Math.log10(value);
  const multipleAt = (tenth) => MULTIPLES_BY_TENTH.get(((tenth % 10) + 10) % 10);
  const marked = (tenth, step) => (multipleAt(tenth) ? tenth : marked(tenth + step, step));
  const min = marked(Math.floor(log(low) + SLACK), -1);
  const max = marked(Math.max(min + 1, Math.ceil(log(high) - SLACK)), 1);
  const axis = axisOf(name, (tenth) =>
    multipleAt(tenth) ? number(multipleAt(tenth) * 10 ** Math.floor(tenth / 10)) : "",
  );
  const color = Array.from({ length: 10 }, (_, step) =>
    multipleAt(min + step) ? FAINT : "transparent",
  );
  const marks = {
    axisTick: { show: false },
    axisLabel: { ...axis.axisLabel, hideOverlap: false },
    splitLine: { lineStyle: { color } },
  };
  return scaleOf({ ...axis, ...marks, min, max, interval: 1 }, (value) =>
    Math.max(min, Math.min(max, log(value))),
  );
}

function scaleOf(axis, log) {
  return { axis, at: (value) => (value > 0 ? log(value) : NaN) };
}
