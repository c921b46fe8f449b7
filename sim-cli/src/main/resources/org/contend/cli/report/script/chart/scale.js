// Axes. A scale is `{ axis, at(value), isCategory }`: the ECharts axis, and where a value lies on it.
import { distinct, extent } from "../data/lists.js";
import { number, shortened } from "../page/format.js";
import { FAINT, INK, MUTED } from "./palette.js";

const MOST_TICKS = 8;
const DECADES_FOR_LOG = 2;

export function linearScale(title, { fromZero = false, ...bounds } = {}) {
  return { axis: { ...axisOf(title, number), scale: !fromZero, ...bounds }, at: (value) => value };
}

/** For the whole numbers below `count`, with room for a bar on each. */
export function indexScale(title, count) {
  const margin = Math.max(0.6, count / 100);
  const { axis, at } = linearScale(title, {
    min: -margin,
    max: count - 1 + margin,
    minInterval: 1,
  });
  const axisLabel = { ...axis.axisLabel, showMinLabel: false, showMaxLabel: false };
  return { axis: { ...axis, axisLabel, splitLine: { show: false } }, at };
}

/** Takes logarithms itself, since the log axis of ECharts cannot tick at each power of two. */
export function logScale(title, values, base) {
  const log = base === 2 ? Math.log2 : Math.log10;
  const [low, high] = extent(values.filter((value) => value > 0)).map(log);
  const min = Math.floor(low);
  const span = Math.max(1, Math.ceil(high) - min);
  const interval = Math.ceil(span / (base === 2 ? 1.5 * MOST_TICKS : MOST_TICKS));
  const axis = axisOf(`${title}, log scale`, (power) => number(base ** power));
  return {
    axis: { ...axis, min, max: min + interval * Math.ceil(span / interval), interval },
    at: (value) => (value > 0 ? log(value) : NaN),
  };
}

export function categoryScale(title, keys, textOf) {
  const positions = new Map(keys.map((key, position) => [key, position]));
  const axis = axisOf(title, (text) => shortened(text, 22));
  return {
    axis: { ...axis, type: "category", data: keys.map(textOf), splitLine: { show: false } },
    at: (key) => positions.get(key),
    isCategory: true,
  };
}

/** A scale for measured figures: logarithmic where they span decades, unless `kind` decides. */
export function figureScale(title, values, kind = "automatic") {
  const [low, high] = extent(values);
  const spansDecades = low > 0 && high / low >= 10 ** DECADES_FOR_LOG;
  const isLog = kind === "automatic" ? spansDecades : kind === "logarithmic" && high > 0;
  return isLog ? logScale(title, values, 10) : linearScale(title);
}

/** A scale for a variable's levels: logarithmic where its values grow by factors, not by steps. */
export function variableScale(variable, levels) {
  if (!variable.isNumeric) {
    const shown = variable.levels.filter((level) => levels.includes(level));
    return categoryScale(variable.name, shown, (level) => variable.text(level));
  }
  const values = distinct(levels)
    .map((level) => variable.values[level])
    .sort((a, b) => a - b);
  const scale = growsByFactors(values)
    ? logScale(
        variable.name,
        values,
        values.every((value) => Number.isInteger(Math.log2(value))) ? 2 : 10,
      )
    : linearScale(variable.name, values.every(Number.isInteger) ? { minInterval: 1 } : {});
  return { ...scale, at: (level) => scale.at(variable.values[level]) };
}

function growsByFactors(ascending) {
  const [low, high] = [ascending[0], ascending.at(-1)];
  const median = ascending[Math.floor((ascending.length - 1) / 2)];
  return ascending.length > 2 && low > 0 && high / low >= 16 && median - low < 0.25 * (high - low);
}

function axisOf(title, format) {
  return {
    type: "value",
    name: shortened(title, 60),
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
    axisTick: { show: true, alignWithLabel: true },
    axisLabel: { color: MUTED, hideOverlap: true, formatter: (value) => format(value) },
    splitLine: { lineStyle: { color: FAINT } },
  };
}
