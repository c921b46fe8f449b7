// A legend of buttons that show and hide series. Unlike that of ECharts, it wraps and takes the keyboard.
import { grouped } from "../data/lists.js";
import { button } from "../page/controls.js";
import { html, svg } from "../page/dom.js";
import { shortened } from "../page/format.js";
import { MUTED } from "./palette.js";

export const SHAPES = {
  circle: "M10 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  rect: "M10.5 2.5h7v7h-7z",
  triangle: "M14 1.5l4.5 9h-9z",
  diamond: "M14 1.5l4.5 4.5l-4.5 4.5l-4.5-4.5z",
  area: "M3 1h22v10h-22z",
};

/** A map from each name in the legend to its series. */
export function legendEntries(series) {
  return grouped(
    series.filter(({ name }) => name !== undefined),
    ({ name }) => name,
  );
}

/** Pressing an entry adds its name to `hidden` or takes it out, and then calls `onChange`. */
export function legend(id, series, hidden, onChange) {
  const entries = [...legendEntries(series)].map(([name, marks], index) => {
    const toggle = ({ currentTarget }) => {
      if (!hidden.delete(name)) {
        hidden.add(name);
      }
      currentTarget.setAttribute("aria-pressed", !hidden.has(name));
      onChange();
    };
    const state = { "aria-pressed": String(!hidden.has(name)), title: `Show or hide ${name}` };
    return button(`${id}-legend-${index}`, [swatch(marks), shortened(name, 48)], toggle, state);
  });
  return (
    entries.length > 1 &&
    html("div", { class: "legend", role: "group", "aria-label": "Legend" }, entries)
  );
}

function swatch(marks) {
  const find = (type) => marks.find((mark) => mark.type === type);
  const [dots, stroke] = [find("scatter"), find("line")];
  const { color, borderColor, opacity } = marks[0].itemStyle;
  const dashes = Array.isArray(stroke?.lineStyle.type) ? stroke.lineStyle.type.join(" ") : null;
  return svg(
    "svg",
    { width: 28, height: 12, "aria-hidden": "true" },
    stroke &&
      svg("path", { d: "M0 6h28", stroke: color, "stroke-width": 2, "stroke-dasharray": dashes }),
    dots && svg("path", { d: SHAPES[dots.symbol], fill: color, stroke: borderColor && MUTED }),
    !stroke && !dots && svg("path", { d: SHAPES.area, fill: color, opacity }),
  );
}
