import type { Cell } from "../engine/protocol.js";

/** The edits that turn the start of one spelling into the start of the other, latest first. */
interface Path {
  edits: number;
  cells: Cell[];
  before?: Path;
}

/** The cells of both that the fewest edits touch. One replacement can join two aksharas, so places may shift. */
export function differing(one: Cell[], other: Cell[]): Cell[] {
  const edited = (before: Path | undefined, ...cells: Cell[]): Path[] =>
    before ? [{ edits: before.edits + Math.min(cells.length, 1), cells, before }] : [];
  let above = Array.from({ length: other.length + 1 }, (_, edits): Path => ({ edits, cells: other.slice(0, edits) }));
  for (const cell of one) {
    const row = edited(above[0], cell);
    for (const [at, its] of other.entries()) {
      const across = its.text === cell.text ? edited(above[at]) : edited(above[at], cell, its);
      const paths = [...across, ...edited(above[at + 1], cell), ...edited(row[at], its)];
      row.push(paths.reduce((best, path) => (path.edits < best.edits ? path : best)));
    }
    above = row;
  }
  const touched: Cell[] = [];
  for (let path = above.at(-1); path; path = path.before) touched.push(...path.cells);
  return touched;
}
