// How far a model is from the truth: the simulation or, failing that, an exact model.
import { SIMULATION } from "./catalogue.js";
import { results } from "./results.js";

export const IS_SIMULATED = results.points.some((point) => point.run);

export const INTERVALS = results.confidence
  ? `${results.confidence} intervals`
  : "confidence intervals";

export const ERROR_DEFINITION = IS_SIMULATED
  ? "Error is 100 × (model − simulation) / simulation."
  : "Nothing was simulated, so error is taken against an exact model, where there is one.";

/** The model's error in percent, or undefined where there is nothing to compare it with. */
export function errorOf(point, model, place, metric) {
  const reference = referenceOf(point, place, metric);
  const truth = point.figure(reference, place, metric)?.value;
  const figure = point.figure(model, place, metric);
  return point.resolve(model) !== reference && figure && truth
    ? (100 * (figure.value - truth)) / truth
    : undefined;
}

/** The half-width of the simulation's interval in percent of its mean, or undefined. */
export function noiseOf(point, place, metric) {
  const { value, halfWidth } = point.figure(SIMULATION, place, metric) ?? {};
  return value && halfWidth !== undefined ? (100 * halfWidth) / Math.abs(value) : undefined;
}

function referenceOf(point, place, metric) {
  return IS_SIMULATED
    ? SIMULATION
    : point.models.find((model) => point.isExact(model) && point.figure(model, place, metric));
}
