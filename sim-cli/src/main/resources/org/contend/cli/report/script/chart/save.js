// Saves figures as SVG files.
import { html } from "../page/dom.js";
import { shortened } from "../page/format.js";
import { legendEntries, SHAPES } from "./legend.js";

const SAVED_WIDTH = 640;
const LEGEND_WIDTH = 200;
const LEGEND_ROW = 24;

/** Draws the chart afresh, so that the file has its legend and one size whatever the window's. */
export function saveChart(fileName, option, height) {
  const entries = [...legendEntries(option.series)].map(([name, [mark]]) => ({
    name,
    ...iconOf(mark),
  }));
  const legendWidth = entries.length > 1 ? LEGEND_WIDTH : 0;
  const element = html("div", {});
  const size = {
    width: SAVED_WIDTH + legendWidth,
    height: Math.max(height, LEGEND_ROW * (entries.length + 2)),
  };
  const chart = echarts.init(element, null, { renderer: "svg", ...size });
  chart.setOption({
    ...option,
    grid: { ...option.grid, right: option.grid.right + legendWidth },
    legend: {
      show: legendWidth > 0,
      data: entries,
      symbolKeepAspect: true,
      orient: "vertical",
      left: SAVED_WIDTH,
      top: option.grid.top,
      itemHeight: 9,
      formatter: (name) => shortened(name, 26),
    },
  });
  const drawing = element.querySelector("svg").cloneNode(true);
  chart.dispose();
  drawing.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
  saveDrawing(fileName, drawing);
}

/** ECharts stretches its own symbols, all but the circle, to the width of a line's icon. */
function iconOf({ type, symbol }) {
  return type === "scatter" && symbol !== "circle" ? { icon: `path://${SHAPES[symbol]}` } : {};
}

export function saveDrawing(fileName, drawing) {
  // XML has no way to write control characters, which a name may hold.
  const text = new XMLSerializer().serializeToString(drawing).replace(/\p{Cc}/gu, " ");
  const url = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  html("a", { href: url, download: `${fileName}.svg` }).click();
  URL.revokeObjectURL(url);
}
