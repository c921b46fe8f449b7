// One quantity over two variables.
import { chartFigure } from "../chart/figure.js";
import { DIVERGING, INK, MUTED, SEQUENTIAL } from "../chart/palette.js";
import { chartOption } from "../chart/plot.js";
import { categoryScale } from "../chart/scale.js";
import { allowed, cheapest, extent } from "../data/lists.js";
import { selection } from "../data/selection.js";
import { isFreeOf, sliceThrough, SWEPT } from "../data/sweep.js";
import { controls } from "../page/controls.js";
import { aside } from "../page/dom.js";
import { subjectOf } from "./family.js";
import { selectionMenu } from "./menus.js";
import { shadesOf } from "./shades.js";

/** The width in pixels that a cell needs for its figure to be printed in it. */
const LABEL_WIDTH = 56;
const MOST_LABELLED_ROWS = 16;

export function heatMap(view) {
  const others = SWEPT.filter((variable) => isFreeOf(variable, [view.along]));
  const shades = shadesOf(view);
  if (others.length === 0 || shades.length === 0) {
    return false;
  }
  const up = allowed(
    selection.up,
    others,
    cheapest(others, ({ levels }) => -levels.length),
  );
  const shade = shades.find(({ name }) => name === selection.shade?.name) ?? shades[0];
  return [
    controls(
      selectionMenu("up", "Second variable", others, up),
      selectionMenu("shade", "Colour by", shades, shade),
    ),
    heatFigure(view, up, shade),
  ];
}

function heatFigure({ along, metric, place }, up, shade) {
  const slice = sliceThrough(selection.point, [along, up]);
  const points = slice.points.filter((point) => shade.valueAt(point) !== undefined);
  if (points.length === 0) {
    return aside(`There is no figure for ${shade.name} here.`, slice.remarks);
  }
  const frame = { x: levelScale(along, points), y: levelScale(up, points) };
  const [columnCount, rowCount] = [frame.x, frame.y].map(({ axis }) => axis.data.length);
  const data = points.map((point) => ({
    value: [frame.x.at(point.level(along)), frame.y.at(point.level(up)), shade.valueAt(point)],
    tip: () => [
      point.name(SWEPT),
      `${shade.name}: ${shade.tipAt?.(point) ?? shade.text(shade.valueAt(point))}`,
    ],
    point: () => point,
  }));
  const hasLabels =
    rowCount <= MOST_LABELLED_ROWS &&
    (columnCount + 3) * LABEL_WIDTH <= document.querySelector("main").clientWidth;
  const cells = {
    type: "heatmap",
    data,
    progressive: 0,
    label: { show: hasLabels, fontSize: 11, formatter: ({ value }) => shade.text(value[2]) },
    itemStyle: { borderColor: "#fff", borderWidth: Math.max(rowCount, columnCount) <= 32 ? 1 : 0 },
    emphasis: { itemStyle: { borderColor: INK, borderWidth: 1 } },
  };
  const option = chartOption(frame, [cells], {
    visualMap: colourBar(shade, points.map(shade.valueAt)),
  });
  return chartFigure({
    id: "heat-map",
    title: `${subjectOf({ metric, places: [place] })} over ${along.name} and ${up.name}`,
    caption: [`Colour is ${shade.name} (${shade.unit}).`, slice.remarks],
    option: { ...option, grid: { ...option.grid, right: 72 } },
    height: Math.max(230, Math.min(520, 90 + 32 * rowCount)),
  });
}

function levelScale(variable, points) {
  const used = new Set(points.map((point) => point.level(variable)));
  return categoryScale(
    variable.name,
    variable.levels.filter((level) => used.has(level)),
    (level) => variable.text(level),
  );
}

/** Signed quantities get a scale that is white at zero and reaches equally far both ways. */
function colourBar({ isSigned, text }, values) {
  const [low, high] = extent(values);
  const reach = Math.max(-low, high) || 1;
  const [min, max] = isSigned ? [-reach, reach] : [low, high > low ? high : low + 1];
  return {
    min,
    max,
    text: [text(max), text(min)],
    textStyle: { color: MUTED },
    inRange: { color: isSigned ? DIVERGING : SEQUENTIAL },
    hoverLink: false,
    right: 4,
    top: "middle",
    itemWidth: 12,
    itemHeight: 110,
  };
}
