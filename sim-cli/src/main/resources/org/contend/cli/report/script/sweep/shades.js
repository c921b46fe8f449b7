// The quantities that a heat map can show. Each is `{ name, unit, valueAt(point), text(value), isSigned }`,
// and has `tipAt(point)` if its tooltip says more.
import { DIFFERENCE, metricUnit, modelsOf, SIMULATION } from "../data/catalogue.js";
import { errorOf } from "../data/error.js";
import { results } from "../data/results.js";
import { change, number, signedPercent } from "../page/format.js";
import { byTrust } from "./view.js";

/** Those that some point has, for the view's metric and place. */
export function shadesOf({ metric, place }) {
  const models = byTrust(modelsOf(metric, [place]));
  const figures = [SIMULATION, ...models].map((source) => ({
    name: source.name,
    unit: metricUnit(metric),
    valueAt: (point) => point.figure(source, place, metric)?.value,
    text: (value) => number(value, 4),
  }));
  const percentages = [
    ...models.map((model) => ({
      name: `error of ${model.name}`,
      valueAt: (point) => errorOf(point, model, place, metric),
    })),
    {
      name: "paired difference",
      valueAt: (point) => point.figure(DIFFERENCE, place, metric)?.percent,
      tipAt: (point) => change(point.figure(DIFFERENCE, place, metric)),
    },
  ].map((shade) => ({ ...shade, unit: "%", text: signedPercent, isSigned: true }));
  return [...figures, ...percentages].filter(({ valueAt }) =>
    results.points.some((point) => valueAt(point) !== undefined),
  );
}
