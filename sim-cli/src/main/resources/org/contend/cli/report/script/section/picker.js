// Selects the point that the whole page is about.
import { results } from "../data/results.js";
import { select, selection } from "../data/selection.js";
import { mostAlike, SWEPT } from "../data/sweep.js";
import { controls, link, menu } from "../page/controls.js";
import { html } from "../page/dom.js";

export function pointPicker() {
  return SWEPT.length > 0 && controls(html("b", {}, "Selected point"), SWEPT.map(variableMenu));
}

/** A link that selects the point and goes to its figures. */
export function pointLink(id, point, text = point.name(SWEPT)) {
  return link(id, text, () => {
    select({ point });
    location.assign("#point");
  });
}

function variableMenu(variable) {
  const having = (level) => results.points.filter((point) => point.level(variable) === level);
  return menu({
    id: `variable-${variable.position}`,
    label: variable.name,
    options: variable.levels,
    chosen: selection.point.level(variable),
    text: (level) => variable.text(level),
    onChoose: (level) => select({ point: mostAlike(selection.point, having(level)) }),
  });
}
