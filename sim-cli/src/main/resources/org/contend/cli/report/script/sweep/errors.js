// The models' errors against the swept variable, over a band that shows the simulation's own noise.
import { chartFigure } from "../chart/figure.js";
import { band, intervalBars, line, zeroRule } from "../chart/marks.js";
import { MUTED } from "../chart/palette.js";
import { chartOption } from "../chart/plot.js";
import { linearScale } from "../chart/scale.js";
import { ERROR_DEFINITION, errorOf, noiseOf } from "../data/error.js";
import { extent, grouped } from "../data/lists.js";
import { SWEPT } from "../data/sweep.js";
import { signedPercent } from "../page/format.js";
import { familyOf, modelNames, modelTrace, subjectOf } from "./family.js";

export function errorsFigure(view) {
  const { curves, scale, remarks } = familyOf(view);
  const traces = curves
    .flatMap((curve) =>
      view.models.map((model) => modelTrace(view, curve, model, errorsOf(view, curve, model))),
    )
    .filter(({ data }) => data.length > 0);
  if (traces.length === 0) {
    return false;
  }
  const frame = { x: scale, y: linearScale("error (%)") };
  const noise = { name: "simulation's interval", data: widestNoise(view, curves, scale) };
  const noiseMark = scale.isCategory
    ? intervalBars({ ...noise, colour: MUTED }, frame)
    : band(noise, frame);
  const series = [
    zeroRule(frame, traces[0].data[0].x),
    traces.map((trace) => line(trace, frame)),
    noise.data.length > 0 ? noiseMark : [],
  ];
  return chartFigure({
    id: "errors",
    title: `Error of ${modelNames(view, curves)} in ${subjectOf(view)}`,
    caption: [
      ERROR_DEFINITION,
      noise.data.length > 0 && "An error within the grey interval cannot be told from none.",
      remarks,
    ],
    option: chartOption(frame, series),
  });
}

function errorsOf({ along, metric }, { place, points }, model) {
  return points.flatMap((point) => {
    const y = errorOf(point, model, place, metric);
    const tip = () => [point.name(SWEPT), `${point.resolve(model).name}: ${signedPercent(y)}`];
    return y === undefined ? [] : [{ x: point.level(along), y, tip, point }];
  });
}

/** At each value of the variable, the widest interval of any curve. */
function widestNoise({ along, metric }, curves, scale) {
  const noises = curves
    .flatMap(({ place, points }) =>
      points.map((point) => ({ x: point.level(along), size: noiseOf(point, place, metric) })),
    )
    .filter(({ size }) => size !== undefined);
  return [...grouped(noises, ({ x }) => x)]
    .map(([x, here]) => ({ x, y: 0, halfWidth: extent(here.map(({ size }) => size))[1] }))
    .sort((a, b) => scale.at(a.x) - scale.at(b.x));
}
