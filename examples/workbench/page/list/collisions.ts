// The names of a list that collide.

import { button, type Child, h } from "../dom.js";
import type { Overview } from "../engine/protocol.js";
import { nameLink } from "../links.js";
import { asSentence, counted, notice, number, sentence } from "../text.js";

const FIRST_GROUPS = 12;
const MORE_GROUPS = 200;
const MOST_IN_A_GROUP = 30;

export function collisions(overview: Overview, file: string): HTMLElement {
  const { groups, doubt, survey } = overview;
  return h(
    "section",
    { id: "collisions" },
    h("h2", {}, "Collisions"),
    h("p", {}, h("b", {}, sentence(finding(overview, file))), " ", h("span", { class: "remark" }, asSentence(survey))),
    doubt && notice(`More names may be taken: ${doubt}.`),
    groups.length > 0 && listed(groups),
    h("p", { class: "remark" }, "The draft or ruleset gives the variants. That variants collide is our decision."),
  );
}

function finding({ groups, doubt, compared, grounds }: Overview, file: string): string {
  if (groups.length > 0)
    return `In ${file}, ${counted(groups.length, "group")} of names that are variants of each other.`;
  if (doubt) return `None was found in ${file}, but the file may be incomplete.`;
  if (compared === 0) return `There is no valid name in ${file}, so nothing was compared.`;
  return grounds === "register" ? `No two names collide in ${file}.` : `None was found by a search of ${file}.`;
}

function listed(groups: string[][]): Child {
  const list = h("ul", { class: "groups" });
  const group = (names: string[]) =>
    h(
      "li",
      { class: "card" },
      names.slice(0, MOST_IN_A_GROUP).map((name) => nameLink(name, "bare")),
      names.length > MOST_IN_A_GROUP && `and ${number(names.length - MOST_IN_A_GROUP)} more`,
    );
  const extend = (count: number) => {
    list.append(...groups.slice(list.children.length, list.children.length + count).map(group));
    more.hidden = list.children.length === groups.length;
  };
  const more = button("Show more groups", () => {
    const shown = list.children.length;
    extend(MORE_GROUPS);
    list.children[shown]?.querySelector("a")?.focus();
  });
  extend(FIRST_GROUPS);
  return [list, more];
}
