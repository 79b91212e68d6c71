// A name and its variants side by side.

import { link } from "../address.js";
import { button, type Child, h } from "../dom.js";
import type { Cell, Study } from "../engine/protocol.js";
import { clauseLink } from "../links.js";
import { failure, hex, langOf, sentence, shaped, visible } from "../text.js";
import { differing } from "./differing.js";

const SHOWN_AT_FIRST = 5;

export function variants({ check, parse, variants: list, spellings: [own = [], ...others] }: Study): Child {
  if (!check.valid) return null;
  const lang = langOf(check.text, parse.language);
  const differences = others.map((other) => differing(own, other));
  const replaced = new Set(differences.flat());
  const isOfADraft = check.ruleset === undefined;
  const cards = list.variants.map(({ unicode, ascii, disposition }, at) => {
    const caption = h("figcaption", {}, "Variant", disposition && [", ", sentence(disposition)]);
    const body = specimen(others[at] ?? [], replaced, lang, ascii);
    return link({ name: unicode }, "card", h("figure", {}, caption, body));
  });
  const caption = h("figcaption", {}, "This name");
  const first = h("figure", { class: "card own" }, caption, specimen(own, replaced, lang, check.ascii));
  // A name that breaks across lines is hard to compare.
  const width = Math.max(14, 1.7 * own.length + 2);
  const source = isOfADraft ? ["The rows of ", clauseLink(`${parse.language}:6`), " give"] : "The ruleset gives";
  const none = list.truncated ? " more spellings than could be searched." : " this name no valid variant.";
  return h(
    "section",
    {},
    h("h2", {}, "Variants"),
    h(
      "p",
      { class: "remark" },
      source,
      cards.length === 0 ? (list.error ? " no answer." : none) : " these spellings.",
      cards.length > 0 && isOfADraft && " That they collide with the name is our decision.",
      cards.length > 0 && list.truncated && ` There may be more than the ${cards.length} here.`,
    ),
    list.error && failure(list.error),
    cards.length > 0 && h("div", { class: "variants", style: `--width: ${width}rem` }, first, cards),
    folded(cards.slice(SHOWN_AT_FIRST)),
  );
}

/** Hides cards until they are asked for. */
function folded(cards: HTMLElement[]): Child {
  const unfold = () => {
    for (const card of cards) card.hidden = false;
    cards[0]?.focus();
    more.remove();
  };
  const more = button(`Show ${cards.length} more`, unfold);
  for (const card of cards) card.hidden = true;
  return cards.length > 0 && more;
}

/** The marks are inline and unpadded, so the word is still shaped whole. */
function specimen(cells: Cell[], marked: Set<Cell>, lang: string, ascii: string): Child {
  const spelt = cells.filter((cell) => marked.has(cell)).map(({ text }) => [...text].map(hex).join(" "));
  const word = cells.map((cell) => (marked.has(cell) ? h("mark", {}, visible(cell.text)) : visible(cell.text)));
  return [shaped(lang, word), h("small", { class: "spelt" }, spelt.join(" · ")), h("small", {}, ascii)];
}
