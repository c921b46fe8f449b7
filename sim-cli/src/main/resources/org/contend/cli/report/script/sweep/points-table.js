// One metric at every point: the simulation beside each model.
import { DIFFERENCE, metricUnit, modelsOf, SIMULATION } from "../data/catalogue.js";
import { results } from "../data/results.js";
import { selection } from "../data/selection.js";
import { SWEPT } from "../data/sweep.js";
import { aside } from "../page/dom.js";
import { pagedTable } from "../page/table.js";
import { CELL_KEY, figureCell } from "../point/figure-cell.js";
import { pointLink } from "../section/picker.js";
import { subjectOf } from "./family.js";

export function pointsTable({ metric, place }) {
  const subject = subjectOf({ metric, places: [place] });
  const models = modelsOf(metric, [place]);
  const columns = [
    SWEPT.map((variable) => ({
      title: variable.name,
      text: !variable.isNumeric,
      cell: (point) => variable.text(point.level(variable)),
    })),
    [SIMULATION, DIFFERENCE, ...models].map((source) => ({
      title: source.name,
      cell: (point) => figureCell(point, source, place, metric),
    })),
    {
      title: "",
      cell: (point) =>
        pointLink(`row-${point.number}`, point, point.hasFailed ? "failed" : "details"),
    },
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
