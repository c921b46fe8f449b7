// The figures across the sweep.
import { gallery } from "../chart/figure.js";
import { results } from "../data/results.js";
import { SWEPT } from "../data/sweep.js";
import { html, topic } from "../page/dom.js";
import { curvesFigure } from "../sweep/curves.js";
import { differencesFigure } from "../sweep/differences.js";
import { errorsFigure } from "../sweep/errors.js";
import { heatMap } from "../sweep/heat-map.js";
import { viewMenus } from "../sweep/menus.js";
import { pointsTable } from "../sweep/points-table.js";
import { currentView } from "../sweep/view.js";

export function sweepSection() {
  const hasFigures = results.layouts.some(({ blocks }) => blocks.length > 0);
  if (SWEPT.length === 0 || !hasFigures) {
    return false;
  }
  const view = currentView();
  return [
    html("h2", {}, "Across the sweep"),
    viewMenus(view),
    gallery(curvesFigure(view), errorsFigure(view), differencesFigure(view)),
    topic("Two variables at once", heatMap(view)),
    topic("Every point", pointsTable(view)),
  ];
}
