// Tables that scroll sideways on their own and, when long, come a page at a time.
import { button, controls } from "./controls.js";
import { html, present } from "./dom.js";
import { whole } from "./format.js";

const ROWS_PER_PAGE = 12;

/**
 * A table with a row for each item. A column is `{ title, cell(item), text, group }`: `text`
 * aligns it as words rather than figures, and `group` is a heading shared with its neighbours. A
 * column whose cells are all absent is left out.
 */
export function table({ label, columns, items, isCurrent = () => false }) {
  const filled = present(columns)
    .map((column) => ({ ...column, cells: items.map((item) => present([column.cell(item)])) }))
    .filter(({ cells }) => cells.some((cell) => cell.length > 0));
  const style = (column) => ({ class: column.text ? "text" : null });
  const headings = filled.map((column) =>
    html("th", { scope: "col", ...style(column) }, column.title),
  );
  const rows = items.map((item, row) =>
    html(
      "tr",
      { "aria-current": isCurrent(item) && "true" },
      filled.map((column) => html("td", style(column), column.cells[row])),
    ),
  );
  return html(
    "div",
    { class: "scroller", tabindex: 0, role: "group", "aria-label": label },
    html(
      "table",
      {},
      html("thead", {}, groupHeadings(filled), html("tr", {}, headings)),
      html("tbody", {}, rows),
    ),
  );
}

/** A table that opens at the page of its current item. */
export function pagedTable(id, content) {
  const { items, isCurrent = () => false } = content;
  if (items.length <= 2 * ROWS_PER_PAGE) {
    return table(content);
  }
  const page = html("div", {});
  const position = html("span", { "aria-live": "polite" });
  let first = 0;
  const turnTo = (row) => {
    first =
      ROWS_PER_PAGE * Math.floor(Math.max(0, Math.min(row, items.length - 1)) / ROWS_PER_PAGE);
    const shown = items.slice(first, first + ROWS_PER_PAGE);
    page.replaceChildren(table({ ...content, items: shown }));
    position.textContent = `Rows ${whole(first + 1)}–${whole(first + shown.length)} of ${whole(items.length)}`;
  };
  turnTo(items.findIndex(isCurrent));
  const previous = button(`${id}-previous`, "Previous", () => turnTo(first - ROWS_PER_PAGE));
  const next = button(`${id}-next`, "Next", () => turnTo(first + ROWS_PER_PAGE));
  return [page, controls(previous, next, position)];
}

function groupHeadings(columns) {
  const starts = [...columns.keys()].filter(
    (index) => index === 0 || columns[index].group !== columns[index - 1].group,
  );
  const headings = starts.map((start, position) => {
    const { group } = columns[start];
    const colspan = (starts[position + 1] ?? columns.length) - start;
    return group ? html("th", { colspan, scope: "colgroup" }, group) : html("td", { colspan });
  });
  return columns.some(({ group }) => group) && html("tr", { class: "groups" }, headings);
}

/** A second, quieter line in a cell. */
export function subline(text) {
  return html("small", {}, text);
}
