// Which sources, places and metrics have figures, and what to call them.
import { distinct } from "./lists.js";
import { results } from "./results.js";

export const SIMULATION = results.sources.find((source) => source.kind === "simulation");
export const DIFFERENCE = results.sources.find((source) => source.kind === "difference");
export const PRINTED = results.sources.find((source) => source.kind === "printed");
export const WHOLE_SYSTEM = results.places.find((place) => place.kind === "system");
export const ALL_METRICS = Object.keys(results.metrics);

const blocks = results.layouts
  .flatMap((layout) => layout.blocks)
  .map(({ source, place, metrics }) => ({
    source: results.sources[source],
    place: results.places[place],
    metrics,
  }));

/** The metrics that some point has at one of the places. */
export function metricsAt(places) {
  const found = new Set(
    blocks.filter(({ place }) => places.includes(place)).flatMap(({ metrics }) => metrics),
  );
  return ALL_METRICS.filter((metric) => found.has(metric));
}

/** The models that give the metric at one of the places, for some point. */
export function modelsOf(metric, places) {
  const giving = blocks.filter(
    ({ place, metrics }) => places.includes(place) && metrics.includes(metric),
  );
  return distinct(giving.map(({ source }) => source)).filter((source) => source.kind === "model");
}

export function placesOfKind(kind) {
  return results.places.filter((place) => place.kind === kind);
}

export function metricName(metric) {
  return metric.replaceAll("_", " ");
}

export function metricUnit(metric) {
  return results.metrics[metric].unit.replace("cycle", results.timeUnit);
}

/** "wait (cycles)". */
export function metricTitle(metric) {
  return `${metricName(metric)} (${metricUnit(metric)})`;
}
