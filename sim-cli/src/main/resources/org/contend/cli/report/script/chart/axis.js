// The look that all axes share.
import { shortened } from "../page/format.js";
import { FAINT, INK, MUTED } from "./palette.js";

export function axisOf(title, format) {
  return {
    type: "value",
    name: shortened(title, 60),
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
    axisTick: { show: true, alignWithLabel: true },
    axisLabel: { color: MUTED, hideOverlap: true, formatter: (value) => format(value) },
    splitLine: { lineStyle: { color: FAINT } },
  };
}
