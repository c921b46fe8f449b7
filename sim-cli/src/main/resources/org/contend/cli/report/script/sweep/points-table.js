// One metric at every point: the simulation beside each model.
import { DIFFERENCE, metricUnit, modelsOf, SIMULATION } from "../data/catalogue.js";
import { results } from "../data/results.js";
import { selection } from "../data/selection.js";
import { SWEPT } from "../data/sweep.js";
import { aside, html } from "../page/dom.js";
import { pagedTable } from "../page/table.js";
import { CELL_KEY, figureCell } from "../point/figure-cell.js";
import { pointLink } from "../section/picker.js";
import { subjectOf } from "./family.js";
import { byTrust } from "./view.js";

export function pointsTable({ metric, place }) {
  const subject = subjectOf({ metric, places: [place] });
  const models = byTrust(modelsOf(metric, [place]));
  const columns = [
    {
      title: "Point",
      cell: (point) => pointLink(`row-${point.number}`, point, point.hasFailed ? "failed" : "show"),
    },
    SWEPT.map((variable) => ({
      title: variable.name,
      text: !variable.isNumeric,
      cell: (point) => html("span", { class: "name" }, variable.text(point.level(variable))),
    })),
    [SIMULATION, DIFFERENCE, ...models].map((source) => ({
      title: source.name,
      cell: (point) => figureCell(point, source, place, metric),
    })),
  ];
  const isCurrent = (point) => point === selection.point;
  return [
    aside(`The figures are ${subject} (${metricUnit(metric)}).`, models.length > 0 && CELL_KEY),
    pagedTable("points", {
      label: `${subject} at every point`,
      columns,
      items: results.points,
      isCurrent,
    }),
  ];
}
