// Who waits and who is served where, in the first cycles of one run.
import { chartFigure } from "../chart/figure.js";
import { HUES, INK } from "../chart/palette.js";
import { chartOption } from "../chart/plot.js";
import { categoryScale, linearScale } from "../chart/scale.js";
import { results } from "../data/results.js";
import { number, whole } from "../page/format.js";

const ACTIVITIES = [
  { name: "served", isServed: true, fill: HUES[0], ink: "#fff" },
  { name: "waiting", isServed: false, fill: "#f6d394", ink: INK },
];
const ROW_HEIGHT = 22;
const DIGIT_WIDTH = 6.5;

export function timelineFigure({ end, lanes, laneCount, spans }) {
  const rows = categoryScale("processor", [...lanes.keys()], (lane) => lanes[lane]);
  const frame = {
    x: linearScale(results.timeUnit, { min: 0, max: end, minInterval: end >= 8 ? 1 : 0 }),
    y: { axis: { ...rows.axis, inverse: true } },
  };
  const all = spans.map(([lane, isServed, from, to, module, bus]) => ({
    lane,
    isServed,
    from,
    to,
    module,
    bus,
  }));
  const series = ACTIVITIES.map((activity) =>
    spanSeries(
      activity,
      all.filter(({ isServed }) => isServed === activity.isServed),
      lanes,
    ),
  );
  return chartFigure({
    id: "timeline",
    title: "The start of one run",
    caption: [
      "A box is a request at the module whose number it shows, if there is room. Between boxes a processor thinks.",
      lanes.length < laneCount &&
        `The first ${lanes.length} of ${whole(laneCount)} rows are drawn.`,
    ],
    option: chartOption(
      frame,
      series.filter(({ data }) => data.length > 0),
    ),
    height: 90 + ROW_HEIGHT * lanes.length,
  });
}

function spanSeries({ name, fill, ink }, spans, lanes) {
  const renderItem = ({ dataIndex }, api) => {
    const { lane, from, to, module } = spans[dataIndex];
    const [[left, middle], [right]] = [api.coord([from, lane]), api.coord([to, lane])];
    const width = Math.max(right - left - 1, 0.75);
    const height = Math.min(api.size([0, 1])[1], ROW_HEIGHT) - 4;
    const text = width >= DIGIT_WIDTH * String(module).length ? String(module) : "";
    return {
      type: "rect",
      shape: { x: left + 0.5, y: middle - height / 2, width, height },
      style: { fill },
      textContent: { style: { text, fill: ink, fontSize: 11 } },
      textConfig: { position: "inside" },
    };
  };
  const data = spans.map(({ lane, from, to, module, bus }) => ({
    value: [from, to, lane],
    tip: () => [
      `${lanes[lane]} ${name} at module ${module}${bus === undefined ? "" : `, on bus ${bus}`}`,
      `from ${number(from)} until ${number(to)}`,
    ],
  }));
  return {
    type: "custom",
    name,
    renderItem,
    encode: { x: [0, 1], y: 2 },
    itemStyle: { color: fill },
    data,
  };
}
