// Native form controls. Each has an id, by which it gets the focus back after a redraw.
import { html } from "./dom.js";

/** A labelled menu, or nothing where there is no choice to make. */
export function menu({ id, label, options, chosen, text, onChoose }) {
  const choose = (event) => onChoose(options[event.target.selectedIndex]);
  const items = options.map((option) =>
    html("option", { selected: option === chosen }, text(option)),
  );
  return (
    options.length > 1 &&
    html("label", {}, html("span", {}, label), html("select", { id, onchange: choose }, items))
  );
}

export function button(id, text, onPress, attributes = {}) {
  return html("button", { id, type: "button", onclick: onPress, ...attributes }, text);
}

/** A button that reads as a link. */
export function link(id, text, onPress) {
  return button(id, text, onPress, { class: "link" });
}

/** A row of controls, or nothing if it would be empty. */
export function controls(...items) {
  const row = html("div", { class: "controls" }, items);
  return row.hasChildNodes() && row;
}
