// Seeded input of every kind: the clauses' own examples, their neighbours, and text that is no name.

import { command, jsonLines } from "./support.js";

/** @type {{ accepted: string[], rejected: string[], variants: string[][], readings: import("../package/types.js").Reading[] }[]} */
const clauses = jsonLines(command(["explain", "--format", "json", "hi", "sa", "mai", "gu", "pa"]));
const examples = [...new Set(clauses.flatMap((it) => [...it.accepted, ...it.rejected, ...it.variants.flat()]))];

export const readings = [...new Set(clauses.flatMap((clause) => clause.readings))];

const STRAYS = [...'-1a. \u200c\u200d\u202e\u2028\ufeffʼ。😀த"<\\'];
const SUFFIXES = ["", "", "", ".भारत", ".भारतम्", ".ભારત", ".ਭਾਰਤ", ".com", ".XN--H2BRJ9C"];
const ODD = ["", " ", "\u0958लम", "\ufeffभारत", "https://सरकार.भारत/", "xn--", "www.पता.भारत.", "क".repeat(2000)];

/** @param {number} count */
export function labels(count) {
  let state = 2024;
  /** @param {number} bound */
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  /** @param {string[]} choices */
  const pick = (choices) => choices[below(choices.length)] ?? "";
  const generated = Array.from({ length: count }, () => {
    const letters = [...pick(examples)];
    const block = (letters[0]?.codePointAt(0) ?? 0x900) & ~0x7f;
    const sibling = () => String.fromCodePoint(block + 1 + below(0x7f));
    const edits = [pick(STRAYS), sibling(), sibling(), pick(letters), letters.join(""), ""];
    letters.splice(below(letters.length + 1), below(2), pick(edits));
    return letters.join("") + pick(SUFFIXES);
  });
  return [...examples, ...ODD, ...generated];
}
