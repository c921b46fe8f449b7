// Settles what the charts of the sweep show: the reader's wishes where they can be met, else defaults.
import { metricsAt, modelsOf, placesOfKind, WHOLE_SYSTEM } from "../data/catalogue.js";
import { allowed, cheapest, grouped } from "../data/lists.js";
import { results } from "../data/results.js";
import { selection } from "../data/selection.js";
import { isFreeOf, SWEPT } from "../data/sweep.js";

export const NO_SPLIT = { name: "none" };
export const EVERY_MODEL = { name: "all" };

/** Up to this many values, a second variable is drawn as curves unasked. */
const FEW_LEVELS = 8;

const GROUP_SPLITS = [
  { name: "processor group", places: placesOfKind("processors") },
  { name: "memory group", places: placesOfKind("memories") },
  { name: "pair of groups", places: placesOfKind("pair") },
].filter(({ places }) => places.length > 1);

/**
 * The view, with the `options` for each of its fields. Curves run `along` a variable and are drawn
 * `against` it or a metric; `split` is the variable, or the kind of group, that has a curve per value.
 */
export function currentView() {
  const view = { options: {} };
  const settle = (field, options, fallback) => {
    view.options[field] = options;
    view[field] = allowed(selection[field], options, fallback);
  };
  settle(
    "along",
    SWEPT,
    cheapest(SWEPT, (variable) => (variable.isNumeric ? -variable.levels.length : 0)),
  );
  const others = SWEPT.filter((variable) => isFreeOf(variable, [view.along]));
  settle(
    "split",
    [NO_SPLIT, ...others, ...GROUP_SPLITS],
    others.find(({ levels }) => levels.length <= FEW_LEVELS),
  );
  settle(
    "place",
    view.split.places ?? results.places.filter((place) => metricsAt([place]).length > 0),
  );
  view.places = view.split.places ?? [view.place];
  settle("metric", metricsAt(view.places));
  settle("against", [
    view.along,
    ...metricsAt([WHOLE_SYSTEM]).filter((metric) => metric !== view.metric),
  ]);
  const models = modelsOf(view.metric, view.places);
  settle(
    "model",
    view.split === NO_SPLIT && models.length > 1 ? [EVERY_MODEL, ...models] : byTrust(models),
  );
  view.models =
    view.model === EVERY_MODEL ? models : models.filter((model) => model === view.model);
  settle("scale", ["automatic", "linear", "logarithmic"]);
  return view;
}

/** First the model that is most often the best one; among equals, the one that covers most points. */
export function byTrust(models) {
  const covered = grouped(
    results.points.flatMap((point) => point.models),
    (model) => model,
  );
  const best = grouped(results.points, (point) => point.bestModel);
  const more = (counts, a, b) => (counts.get(b)?.length ?? 0) - (counts.get(a)?.length ?? 0);
  return [...models].sort((a, b) => more(best, a, b) || more(covered, a, b));
}
