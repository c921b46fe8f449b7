// Failures, warnings, the models' notes, and the models that did not apply.
import { results } from "../data/results.js";
import { SWEPT } from "../data/sweep.js";
import { aside, html, topic } from "../page/dom.js";
import { counted, whole } from "../page/format.js";
import { pagedTable } from "../page/table.js";
import { pointLink } from "./picker.js";

const TITLES = {
  failure: "Failures",
  warning: "Warnings",
  note: "Notes",
  skipped: "Skipped models",
};

export function remarksSection() {
  const { listed, unlisted } = results.remarks;
  return (
    listed.length > 0 && [
      html("h2", {}, "Warnings and notes"),
      Object.entries(TITLES).map(([kind, title]) => topic(title, remarkTable(kind, title))),
      aside(unlisted > 0 && `results.json holds ${whole(unlisted)} more.`),
    ]
  );
}

/** The point's failure and warnings, to stand above its figures. */
export function alertsOf(point) {
  return point.remarks
    .filter(({ kind }) => kind === "failure" || kind === "warning")
    .map(({ kind, text }) =>
      html(
        "p",
        { class: "notice" },
        html("b", {}, kind === "failure" ? "Failed: " : "Warning: "),
        text,
      ),
    );
}

function remarkTable(kind, label) {
  const items = results.remarks.listed.filter((remark) => remark.kind === kind);
  const columns = [
    {
      title: "Model",
      text: true,
      cell: ({ model }) => model && html("span", { class: "name" }, model),
    },
    { title: kind === "skipped" ? "Reason" : "Message", text: true, cell: ({ text }) => text },
    SWEPT.length > 0 && { title: "Where", text: true, cell: where },
  ];
  return items.length > 0 && pagedTable(kind, { label, columns, items });
}

function where(remark) {
  if (remark.count === results.pointCount) {
    return "every point";
  }
  const first = results.points.find((point) => point.remarks.includes(remark));
  if (!first) {
    return counted(remark.count, "point");
  }
  const others = remark.count > 1 && ` and ${whole(remark.count - 1)} more`;
  return [pointLink(`remark-${results.remarks.listed.indexOf(remark)}`, first), others];
}
