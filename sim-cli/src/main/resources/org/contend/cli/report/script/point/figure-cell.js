// A figure as the content of a table's cell.
import { DIFFERENCE } from "../data/catalogue.js";
import { errorOf, IS_SIMULATED } from "../data/error.js";
import { change, estimate, padded, signedPercent } from "../page/format.js";
import { subline } from "../page/table.js";

export const CELL_KEY = `Under a model's figure stands its error against ${IS_SIMULATED ? "the simulation" : "an exact model, if there is one"}.`;

/** The figure over its error or its relative difference; nothing if the point lacks it. */
export function figureCell(point, source, place, metric) {
  const figure = point.figure(source, place, metric);
  if (!figure) {
    return undefined;
  }
  if (source === DIFFERENCE) {
    return [estimate(figure), figure.percent !== undefined && subline(change(figure))];
  }
  const percent = errorOf(point, source, place, metric);
  const text = source.kind === "model" ? padded(figure.value) : estimate(figure);
  return [text, percent !== undefined && subline(signedPercent(percent))];
}

/** For a column's heading: the other models that it stands for. */
export function equalsLines(models) {
  return models.map(({ name }) => subline(`=\u00a0${name}`));
}
