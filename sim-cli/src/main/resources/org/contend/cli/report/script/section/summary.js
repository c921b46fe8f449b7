// What the page holds, under its title.
import { IS_SIMULATED } from "../data/error.js";
import { results } from "../data/results.js";
import { aside, html, present } from "../page/dom.js";
import { counted, whole } from "../page/format.js";

export function summary() {
  const { description, pointCount, points, version } = results;
  const { failedPoints, warnedPoints } = results.remarks;
  const facts = [
    counted(pointCount, "point"),
    IS_SIMULATED ? "simulated" : "models only",
    `Contend ${version}`,
  ];
  const troubles = present([
    failedPoints > 0 && `${counted(failedPoints, "point")} failed.`,
    warnedPoints > 0 && `${counted(warnedPoints, "point has", "points have")} warnings.`,
  ]);
  return [
    description !== "" && html("p", { class: "description" }, description),
    aside(facts.join(" · ")),
    points.length < pointCount &&
      html(
        "p",
        { class: "notice" },
        `This page holds ${whole(points.length)} of the ${whole(pointCount)} points: it leaves out values of`,
        " the variables that have the most, at even steps. results.json and results.csv hold them all.",
      ),
    troubles.length > 0 &&
      html(
        "p",
        { class: "notice" },
        troubles.join(" "),
        " ",
        html("a", { href: "#remarks" }, "See why."),
      ),
  ];
}
