// Figures by index: the load on each module and processor, and a transient cycle by cycle.
import { chartFigure } from "../chart/figure.js";
import { chartOption } from "../chart/plot.js";
import { indexScale, linearScale } from "../chart/scale.js";
import { metricName, metricTitle, SIMULATION } from "../data/catalogue.js";
import { INTERVALS } from "../data/error.js";
import { grouped } from "../data/lists.js";
import { figureOf } from "../data/point.js";
import { results } from "../data/results.js";
import { estimate, whole } from "../page/format.js";
import { barsOf, dotsOf, MOST_INTERVAL_BARS, sourceMarks } from "./source-marks.js";

export function loadFigures({ modules, processors }) {
  const figuresOf = (profile, unit) =>
    profileFigures(profile, unit, profile.count <= MOST_INTERVAL_BARS ? barsOf : dotsOf, {
      min: 0,
    });
  return [figuresOf(modules, "module"), figuresOf(processors, "processor")];
}

export function transientFigures({ cycles }) {
  return profileFigures(cycles, "cycle", dotsOf, {});
}

/** A figure for each metric of a profile, whose indices count `unit`s. */
function profileFigures({ count, indices, rows }, unit, simulated, bounds) {
  return [...grouped(rows, ({ metric }) => metric)].map(([metric, metricRows]) => {
    const traces = metricRows.map((row) => traceOf(row, indices, unit));
    const frame = { x: indexScale(unit, count), y: linearScale(metricTitle(metric), bounds) };
    return chartFigure({
      id: `${metric}-by-${unit}`.replaceAll("_", "-"),
      title: `${metricName(metric)} by ${unit}`,
      caption: [
        traces[0].source === SIMULATION && `The simulation, with ${INTERVALS}.`,
        traces.at(-1).source !== SIMULATION && "Coloured lines are models.",
        indices.length < count &&
          `${whole(indices.length)} of ${whole(count)} ${unit}s are drawn, with the highest among them.`,
      ],
      option: chartOption(frame, sourceMarks(traces, frame, simulated)),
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
