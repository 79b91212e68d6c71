// The small things that lead elsewhere.

import type { Basis } from "../package/types.js";
import { link, type State } from "./address.js";
import type { Bench } from "./bench.js";
import { h } from "./dom.js";
import { glyphs } from "./text.js";

export function clauseLink(clause: string): HTMLElement {
  return link({ clause }, "", h("code", { class: "clause" }, clause));
}

export function basisBadge(bench: Bench, basis: Basis): HTMLElement {
  return h("span", { class: "basis", title: meaningOf(bench, basis) }, basis);
}

export function meaningOf(bench: Bench, basis: Basis): string {
  return bench.catalogue.bases.find((it) => it.basis === basis)?.meaning ?? basis;
}

/** Puts a name on the bench. */
export function nameLink(name: string, className = "chip", change: Partial<State> = {}): HTMLAnchorElement {
  return link({ view: "name", name, clause: null, ...change }, className, glyphs(name, change.lang));
}
