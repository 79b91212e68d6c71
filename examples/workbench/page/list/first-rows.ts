// The start of a table, so that the person can see which column is read and whether a header is passed over.

import { button, type Child, h } from "../dom.js";
import type { Choices, Layout } from "../engine/protocol.js";
import { sentence } from "../text.js";

const MOST_COLUMNS = 30;
const MOST_IN_A_CELL = 60;

/** `id` starts the ids of its controls. */
export function firstRows(choices: Choices, id: string, choose: (change: Partial<Layout>) => void): Child {
  const { first_rows: rows, column, header, is_proposed: isProposed } = choices;
  const cell = (text: string, at: number) => {
    const shown = text.length > MOST_IN_A_CELL ? `${text.slice(0, MOST_IN_A_CELL)}…` : text;
    return h("td", { class: at + 1 === column && "read" }, sentence(shown));
  };
  const row = (cells: string[]) => h("tr", {}, cells.slice(0, Math.max(MOST_COLUMNS, column)).map(cell));
  const toggle = h("input", { id: `${id}-header`, type: "checkbox", role: "switch", checked: header });
  toggle.onchange = () => choose({ header: toggle.checked });
  return [
    h(
      "div",
      { class: "first-rows", tabindex: "0", role: "region", "aria-label": "The first rows" },
      h("table", {}, rows.map(row)),
    ),
    h(
      "div",
      { class: "actions" },
      h("label", { class: "header" }, toggle, "The first row is a header"),
      isProposed && button(`Yes, column ${column} has the names`, () => choose({ column })),
    ),
  ];
}
