// Failures, warnings, the models' notes, and the models that did not apply.
import { grouped } from "../data/lists.js";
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

/** Models of which the same is said, at the same points, share a row. */
function remarkTable(kind, label) {
  const remarks = results.remarks.listed.filter((remark) => remark.kind === kind);
  const firstPoints = firstPointsOfRemarks();
  const rows = grouped(remarks, (remark) =>
    [remark.count, firstPoints.get(remark)?.number, remark.text].join(),
  );
  const columns = [
    {
      title: "Model",
      text: true,
      cell: (row) => row[0].model && row.map(({ model }) => model).join(", "),
    },
    { title: kind === "skipped" ? "Reason" : "Message", text: true, cell: ([{ text }]) => text },
    SWEPT.length > 0 && {
      title: "Where",
      text: true,
      cell: ([remark]) => where(remark, firstPoints.get(remark)),
    },
  ];
  return rows.size > 0 && pagedTable(kind, { label, columns, items: [...rows.values()] });
}

function firstPointsOfRemarks() {
  const backwards = [...results.points].reverse();
  return new Map(backwards.flatMap((point) => point.remarks.map((remark) => [remark, point])));
}

function where(remark, first) {
  if (remark.count === results.pointCount) {
    return "every point";
  }
  if (!first) {
    return counted(remark.count, "point");
  }
  const others = remark.count > 1 && ` and ${whole(remark.count - 1)} more`;
  return [pointLink(`remark-${results.remarks.listed.indexOf(remark)}`, first), others];
}
