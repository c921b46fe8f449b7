// One point of the sweep and its figures.
//
// A figure is found by its source (the simulation, the paired difference, a paper or a model), its
// place (the whole system, a group or a pair of groups) and its metric. Sources and places are the
// objects in `results.sources` and `results.places`.

/** As a source, stands for the model that each point trusts most. */
export const BEST_MODEL = { name: "best at each point" };

const offsetsByLayout = new WeakMap();

export class Point {
  #results;
  #levels;
  #figures;
  #layout;

  constructor({ levels, layout, figures, run, remarks, sized, detail, number }, results) {
    this.#results = results;
    this.#levels = levels;
    this.#figures = figures;
    this.#layout = results.layouts[layout];
    this.number = number;
    this.run = run;
    this.sized = sized;
    this.detail = detail;
    this.remarks = remarks.map((remark) => results.remarks.listed[remark]);
  }

  level(variable) {
    return this.#levels[variable.position];
  }

  /** "N = 4, M = 8". */
  name(variables = this.#results.variables) {
    return variables.map((variable) => variable.assignment(this.level(variable))).join(", ");
  }

  get models() {
    return this.#layout.models.map((source) => this.#results.sources[source]);
  }

  get hasFailed() {
    return this.remarks.some(({ kind }) => kind === "failure");
  }

  get lacksGroups() {
    return this.#layout.lacksGroups;
  }

  get bestModel() {
    return this.#results.sources[this.#layout.best];
  }

  /** The source itself, or the model that it stands for here. */
  resolve(source) {
    return source === BEST_MODEL ? this.bestModel : source;
  }

  isExact(model) {
    return this.#layout.exact.includes(this.#results.sources.indexOf(model));
  }

  isFitted(model) {
    return this.#layout.fitted.includes(this.#results.sources.indexOf(model));
  }

  /** `{ value, halfWidth, percent, percentHalfWidth }`, or undefined where there is no such figure. */
  figure(source, place, metric) {
    return figureOf(
      this.#figures[this.#offsets().get(this.resolve(source))?.get(place)?.get(metric)],
    );
  }

  #offsets() {
    if (!offsetsByLayout.has(this.#layout)) {
      offsetsByLayout.set(this.#layout, offsetsOf(this.#layout, this.#results));
    }
    return offsetsByLayout.get(this.#layout);
  }
}

/** Unpacks a stored figure: a bare number, or a list of value, half-width, percent and its own. */
export function figureOf(stored) {
  if (stored == null) {
    return undefined;
  }
  const [value, halfWidth, percent, percentHalfWidth] = [stored].flat().map((n) => n ?? undefined);
  return { value, halfWidth, percent, percentHalfWidth };
}

function offsetsOf(layout, { sources, places }) {
  const offsets = new Map(sources.map((source) => [source, new Map()]));
  let offset = 0;
  for (const { source, place, metrics } of layout.blocks) {
    offsets
      .get(sources[source])
      .set(places[place], new Map(metrics.map((metric) => [metric, offset++])));
  }
  return offsets;
}
