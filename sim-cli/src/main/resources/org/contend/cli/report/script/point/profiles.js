// Figures by index: the load on each module and processor, and a transient cycle by cycle.
import { chartFigure } from "../chart/figure.js";
import { band, line, markers, MOST_MARKERS } from "../chart/marks.js";
import { modelLook } from "../chart/palette.js";
import { chartOption } from "../chart/plot.js";
import { indexScale, linearScale } from "../chart/scale.js";
import { metricName, metricTitle, SIMULATION } from "../data/catalogue.js";
import { INTERVALS } from "../data/error.js";
import { grouped } from "../data/lists.js";
import { figureOf } from "../data/point.js";
import { results } from "../data/results.js";
import { estimate, whole } from "../page/format.js";
import { marksOf } from "./histograms.js";

export function loadFigures({ modules, processors }) {
  const style = { marks: marksOf, simulation: "Bars", fromZero: true };
  return [profileFigures(modules, "module", style), profileFigures(processors, "processor", style)];
}

export function transientFigures({ cycles }) {
  return profileFigures(cycles, "cycle", {
    marks: transientMarks,
    simulation: "Black marks",
    fromZero: false,
  });
}

function transientMarks({ source, ...trace }, frame) {
  if (source !== SIMULATION) {
    return line({ ...trace, ...modelLook(source) }, frame);
  }
  return trace.data.length <= MOST_MARKERS
    ? markers(trace, frame)
    : [line(trace, frame), band(trace, frame)];
}

/** A figure for each metric of a profile, whose indices count `unit`s. */
function profileFigures({ count, indices, rows }, unit, { marks, simulation, fromZero }) {
  return [...grouped(rows, ({ metric }) => metric)].map(([metric, metricRows]) => {
    const traces = metricRows.map((row) => traceOf(row, indices, unit));
    const frame = { x: indexScale(unit, count), y: linearScale(metricTitle(metric), { fromZero }) };
    return chartFigure({
      id: `${metric}-by-${unit}`.replaceAll("_", "-"),
      title: `${metricName(metric)} by ${unit}`,
      caption: [
        traces[0].source === SIMULATION &&
          `${simulation} are the simulation, with ${INTERVALS} where there is room.`,
        traces.at(-1).source !== SIMULATION && "Coloured lines are models.",
        indices.length < count &&
          `${whole(indices.length)} of ${whole(count)} ${unit}s are drawn, with the highest among them.`,
      ],
      option: chartOption(
        frame,
        traces.map((trace) => marks(trace, frame)),
      ),
      height: 260,
    });
  });
}

function traceOf(row, indices, unit) {
  const source = results.sources[row.source];
  const data = row.figures.flatMap((stored, position) => {
    const [x, figure] = [indices[position], figureOf(stored)];
    const tip = () => [`${unit} ${x}`, `${source.name}: ${estimate(figure)}`];
    return figure ? [{ x, y: figure.value, halfWidth: figure.halfWidth, tip }] : [];
  });
  return { source, name: source.name, data };
}
