// Draws processors above, modules below, and the crossbar or the buses between them.
import { FONT, HUES, INK, MUTED } from "../chart/palette.js";
import { svg } from "../page/dom.js";
import { shortened, whole } from "../page/format.js";
import { layOutSide, representatives } from "./slots.js";

const HEIGHT = 270;

/** How far a wire lies off its box's middle, so that a processor's never covers a module's. */
const OFFSET = 6;

/** The room for the name of the interconnect, left of the rails. */
const NAME_WIDTH = 100;
const BOX = { width: 38, height: 30 };
const RAILS = { middle: 135, height: 72, most: 5, overhang: 14 };
const PROCESSOR = { letter: "P", y: 55, labelY: 18, colour: HUES[0], fill: "#e3eff7", radius: 15 };
const MODULE = { letter: "M", y: 215, labelY: 256, colour: HUES[2], fill: "#e2f3ee", radius: 2 };

export function diagram(system, title) {
  const processors = layOutSide(system.processors);
  const modules = layOutSide(system.modules);
  const [above, below] = [wiresOf(processors, -OFFSET), wiresOf(modules, OFFSET)];
  const [left, right] = [
    Math.min(...above, ...below) - RAILS.overhang,
    Math.max(...above, ...below) + RAILS.overhang,
  ];
  const reach = Math.max(
    ...[...processors, ...modules].map(({ x, width }) => x + width / 2),
    right + 20,
  );
  const start = Math.min(-reach, left - NAME_WIDTH);
  return svg(
    "svg",
    {
      viewBox: `${start} 0 ${reach - start} ${HEIGHT}`,
      role: "img",
      "aria-label": title,
      "font-family": FONT,
      "font-size": 14,
    },
    system.buses
      ? buses(system.buses, above, below, left, right)
      : crossbar(above, below, left, right),
    label(left - 10, RAILS.middle, system.interconnect, { "text-anchor": "end", fill: MUTED }),
    processors.map((group) => groupDrawing(group, PROCESSOR)),
    modules.map((group) => groupDrawing(group, MODULE)),
  );
}

function wiresOf(groups, offset) {
  const units = groups.flatMap(({ slots }) => slots).filter(({ index }) => index !== undefined);
  return units.map(({ x }) => x + offset);
}

/** Each processor has a rail of its own, with a switch wherever a module's wire crosses it. */
function crossbar(above, below, left, right) {
  const rails = railHeights(above.length);
  return [
    above.map((x, index) => [
      wire(`M${x} ${PROCESSOR.y}V${rails[index]}M${left} ${rails[index]}H${right}`),
      joint(x, rails[index], 1.8),
    ]),
    below.map((x) => [wire(`M${x} ${MODULE.y}V${rails[0]}`), rails.map((y) => crosspoint(x, y))]),
  ];
}

/** Every processor and every module is joined to every bus. */
function buses(count, above, below, left, right) {
  const shown = representatives(count, RAILS.most);
  const heights = railHeights(shown.length);
  const rails = heights.filter((_, position) => shown[position] !== undefined);
  const tap = (x, from, to) => [wire(`M${x} ${from}V${to}`), rails.map((y) => joint(x, y, 3))];
  return [
    rails.map((y) => wire(`M${left} ${y}H${right}`, { stroke: INK, "stroke-width": 2.5 })),
    shown.includes(undefined) &&
      label(right + 8, heights[shown.indexOf(undefined)], "⋮", { fill: MUTED }),
    above.map((x) => tap(x, PROCESSOR.y, rails.at(-1))),
    below.map((x) => tap(x, MODULE.y, rails[0])),
  ];
}

function railHeights(count) {
  const spacing = Math.min(18, RAILS.height / Math.max(1, count - 1));
  return Array.from(
    { length: count },
    (_, index) => RAILS.middle + spacing * (index - (count - 1) / 2),
  );
}

function groupDrawing({ name, count, x, width, slots }, side) {
  const size = ` × ${whole(count)}`;
  const caption = shortened(name, Math.max(4, Math.floor(width / 7) - size.length)) + size;
  return [
    label(x, side.labelY, caption, { fill: INK }),
    slots.map((slot) =>
      slot.index === undefined ? label(slot.x, side.y, "…", { fill: MUTED }) : unit(slot, side),
    ),
  ];
}

function unit({ x, index }, { letter, y, colour, fill, radius }) {
  const text = `${letter}${index}`;
  const box = {
    x: x - BOX.width / 2,
    y: y - BOX.height / 2,
    ...BOX,
    rx: radius,
    fill,
    stroke: colour,
  };
  return [
    svg("rect", box),
    label(x, y, text, { fill: INK, "font-size": Math.min(13, 54 / text.length) }),
  ];
}

function wire(path, look = { stroke: MUTED, "stroke-width": 1 }) {
  return svg("path", { d: path, fill: "none", ...look });
}

function joint(x, y, radius) {
  return svg("circle", { cx: x, cy: y, r: radius, fill: INK });
}

function crosspoint(x, y) {
  return svg("circle", { cx: x, cy: y, r: 2.8, fill: "#fff", stroke: INK });
}

function label(x, y, text, look) {
  return svg("text", { x, y, dy: "0.35em", "text-anchor": "middle", ...look }, text);
}
