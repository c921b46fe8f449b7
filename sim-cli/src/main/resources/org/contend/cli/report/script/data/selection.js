// What the reader has chosen. Views read it, and are drawn again when it changes.
import { results } from "./results.js";

const listeners = [];

/** The selected point, and the reader's wishes for the charts; a view ignores those it cannot meet. */
export const selection = {
  point: results.points.find((point) => point.number === results.firstShown),
};

export function select(changes) {
  Object.assign(selection, changes);
  for (const listener of listeners) {
    listener(changes);
  }
}

export function onSelect(listener) {
  listeners.push(listener);
}
