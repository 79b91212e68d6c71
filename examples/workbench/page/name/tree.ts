// A name under the drafts' nonterminals, and as code points.

import type { Item } from "../../package/types.js";
import { link } from "../address.js";
import { type Child, h } from "../dom.js";
import type { Character, Study } from "../engine/protocol.js";
import { counted, glyphs, hex } from "../text.js";

export function tree(study: Study): Child {
  const { parse, characters } = study;
  if (!parse.language) return null;
  const labels: Item[][] = [[]];
  for (const item of parse.partial ?? parse.aksharas) {
    if (item.kind === "dot") labels.push([]);
    else if (item.start < characters.length) labels.at(-1)?.push(item);
  }
  const drawn = labels.filter((items) => items.length > 0).map((items) => label(items, study));
  return h("section", {}, h("h2", {}, "Tree"), h("ul", { class: "tree" }, drawn));
}

function label(items: Item[], study: Study): HTMLElement {
  const text = glyphs(items.map((item) => item.text).join(""), study.parse.language);
  if (items[0]?.kind === "host") return h("li", { class: "card" }, h("p", {}, "host label ", text));
  const branches = items.map((item) => branch(item, study));
  return h("li", { class: "card" }, h("p", {}, nonterminal("IDN-label"), " ", text), h("ul", {}, branches));
}

function branch({ kind, start, end }: Item, study: Study): HTMLElement {
  const leaves = study.characters.slice(start, end).map(({ character, role, name }, at) => {
    const attributes = {
      class: holdsFault(study, start + at) ? "fault" : (role?.class ?? "outside"),
      title: name ?? undefined,
    };
    const symbol = h("b", {}, role?.symbol ?? "?");
    return h("li", attributes, symbol, glyphs(character, study.parse.language), h("small", {}, hex(character)));
  });
  const title = kind.endsWith("-sequence") ? nonterminal(kind) : kind;
  return h("li", { class: kind === "fault" && "fault" }, h("p", {}, title), h("ul", {}, leaves));
}

function nonterminal(name: string): HTMLElement {
  return link({ clause: name }, "", name);
}

/** A fault of the whole name, such as its length, marks no code point. */
function holdsFault({ check, spellings }: Study, at: number): boolean {
  const holds = ({ start, end }: { start: number; end: number }) => start <= at && at < end;
  return check.violations.some(holds) && (spellings[0]?.find(holds)?.fault ?? false);
}

export function codePoints(study: Study): Child {
  const { check, parse, characters } = study;
  const isAtFault = (at: number) => holdsFault(study, at);
  const row = ({ character, name, role }: Character, at: number) =>
    h(
      "tr",
      { class: isAtFault(at) && "fault" },
      h("td", { class: "glyph" }, glyphs(character, parse.language)),
      h("td", {}, h("code", {}, `U+${hex(character)}`)),
      h("td", { class: "unicode" }, name ?? "(no name)", isAtFault(at) && h("b", {}, " · at fault")),
      h("td", {}, role && h("span", { class: `tag ${role.class}` }, role.term)),
    );
  const headings = ["Character", "Code point", "Name", "Class"].map((heading) => h("th", {}, heading));
  const leftOut = [...check.text].length - characters.length;
  return h(
    "section",
    {},
    h("h2", {}, "Code points"),
    h(
      "table",
      { class: "tallies points" },
      h("thead", { class: "spoken" }, h("tr", {}, headings)),
      h("tbody", {}, characters.map(row)),
    ),
    leftOut > 0 && h("p", { class: "remark" }, `This leaves out ${counted(leftOut, "more code point")}.`),
  );
}
