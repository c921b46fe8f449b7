// The selected point's system: a diagram, and its groups in words.
import { figure } from "../chart/figure.js";
import { saveDrawing } from "../chart/save.js";
import { results } from "../data/results.js";
import { select, selection } from "../data/selection.js";
import { mostAlike, SWEPT } from "../data/sweep.js";
import { link } from "../page/controls.js";
import { aside, html, present } from "../page/dom.js";
import { counted, whole } from "../page/format.js";
import { diagram } from "../system/diagram.js";

export function systemSection() {
  const { point } = selection;
  const { system, systemProblem } = point.detail ?? {};
  return [
    html("h2", {}, "System"),
    system && html("div", { class: "beside" }, diagramFigure(system, point), description(system)),
    aside(systemProblem),
    !point.detail && lackOfDetail("system-nearest", point),
  ];
}

/** Says why a point of a large sweep has only its tables, and offers one that has everything. */
export function lackOfDetail(id, point) {
  const detailed = results.points.filter(({ detail }) => detail);
  const nearest = mostAlike(point, detailed);
  return html(
    "p",
    { class: "aside" },
    `To keep the page small, ${whole(detailed.length)} of the points have a diagram, distributions and cycles.`,
    " The nearest of them is ",
    link(id, nearest.name(SWEPT), () => select({ point: nearest })),
    ".",
  );
}

function diagramFigure(system, point) {
  const { processors, modules, interconnect, buses } = system;
  const between = buses ? interconnect : `a ${interconnect}`;
  const title = `${counted(processors.count, "processor")} and ${counted(modules.count, "module")} on ${between}`;
  const drawing = diagram(system, title);
  const caption = [SWEPT.length > 0 && `At ${point.name(SWEPT)}.`];
  return figure(
    { id: "diagram", title, caption, onSave: () => saveDrawing("diagram", drawing) },
    drawing,
  );
}

function description({ processors, modules, rules }) {
  const entry = (term, text) => [html("dt", {}, term), html("dd", {}, text)];
  const groupsOf = ({ groups, groupCount }) => [
    groups.map(({ name, count, traits }) =>
      entry(
        `${name} × ${whole(count)}`,
        traits.map((trait) => html("div", {}, trait)),
      ),
    ),
    groupCount > groups.length &&
      entry("…", `${counted(groupCount - groups.length, "more group")} in the scenario below`),
  ];
  const entries = present([
    groupsOf(processors),
    groupsOf(modules),
    Object.entries(rules).map((rule) => entry(...rule)),
  ]);
  return html("dl", {}, entries);
}
