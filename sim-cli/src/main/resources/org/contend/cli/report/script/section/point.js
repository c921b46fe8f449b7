// Everything about the selected point.
import { gallery } from "../chart/figure.js";
import { selection } from "../data/selection.js";
import { SWEPT } from "../data/sweep.js";
import { aside, html, topic } from "../page/dom.js";
import { comparison } from "../point/comparison.js";
import { histograms } from "../point/histograms.js";
import { loadFigures, transientFigures } from "../point/profiles.js";
import { timelineFigure } from "../point/timeline.js";
import { alertsOf } from "./remarks.js";
import { lackOfDetail } from "./system.js";

export function pointSection() {
  const { point } = selection;
  return [
    html("h2", {}, SWEPT.length > 0 ? "The selected point" : "Results"),
    SWEPT.length > 0 && html("p", { class: "description" }, point.name()),
    alertsOf(point),
    comparison(point),
    point.detail ? details(point.detail) : lackOfDetail("point-nearest", point),
  ];
}

function details(detail) {
  return [
    topic("From start-up", gallery(transientFigures(detail))),
    topic("Distributions", histograms(detail)),
    topic("Load", gallery(loadFigures(detail))),
    topic(
      "The first cycles",
      detail.timeline && timelineFigure(detail.timeline),
      aside(detail.timelineProblem),
    ),
  ];
}
