// Shows what a command prints, as RecordedPage.java kept it.
import { html } from "./dom.js";
import { pagedTable } from "./table.js";

const BLOCKS = {
  heading: (text) => html("h3", {}, text),
  paragraph: (text) => html("p", {}, text),
  items: (texts) =>
    html(
      "ul",
      { class: "aside" },
      texts.map((text) => html("li", {}, text)),
    ),
  table: recordedTable,
};

/** A section of the blocks, or nothing if there are none. */
export function recordedSection(id, title, blocks) {
  const shown = blocks.map(({ kind, content }, index) =>
    BLOCKS[kind](content, `${id}-${index}`, title),
  );
  return blocks.length > 0 && [html("h2", {}, title), shown];
}

function recordedTable({ columns, rows }, id, label) {
  const cellOf = ({ text, tone }) =>
    html("span", { class: `tone-${tone.toLowerCase()}` }, text || null);
  return pagedTable(id, {
    label,
    items: rows,
    rowsPerPage: 100,
    columns: columns.map(({ group, title, numeric }, index) => ({
      group,
      title,
      text: !numeric,
      cell: (row) => cellOf(row[index]),
    })),
  });
}
