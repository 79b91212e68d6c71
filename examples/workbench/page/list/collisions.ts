// The names of a list that collide, and whether one more would.

import { utf8 } from "../../wasm/instance.js";
import { button, type Child, fill, h } from "../dom.js";
import type { Engine } from "../engine/engine.js";
import type { Overview, TakenAnswer } from "../engine/protocol.js";
import { clauseLink, nameLink } from "../links.js";
import { all, asSentence, counted, failure, langOf, notice, number, sentence } from "../text.js";

const FIRST_GROUPS = 12;
const MORE_GROUPS = 200;
const MOST_IN_A_GROUP = 30;

export function collisions(engine: Engine, overview: Overview): HTMLElement {
  const { groups, doubt, survey } = overview;
  return h(
    "section",
    { id: "collisions" },
    h("h2", {}, "Collisions"),
    h("p", {}, h("b", {}, finding(overview)), " ", h("span", { class: "remark" }, asSentence(survey))),
    doubt && notice(`More names may be taken: ${doubt}.`),
    groups.length > 0 && listed(groups),
    question(engine),
    h("p", { class: "remark" }, "The draft or ruleset gives the variants. That variants collide is our decision."),
  );
}

function finding({ groups, doubt, compared }: Overview): string {
  if (groups.length > 0) return `${counted(groups.length, "group")} of names that are variants of each other.`;
  if (doubt) return "None was found, but the file may be incomplete.";
  return compared === 0 ? "There is no valid name, so nothing was compared." : "No two names collide.";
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

function question(engine: Engine): HTMLElement {
  const field = h("input", { class: "indic", spellcheck: "false", autocapitalize: "none" });
  const reply = h("output");
  field.oninput = async () => {
    const name = field.value;
    field.lang = langOf(name);
    const content = name && (await engine.ask("taken", null, utf8(name)).then(answer, (error) => failure(error)));
    if (field.value === name) fill(reply, content);
  };
  const label = h("label", {}, h("span", { class: "caption" }, "Is a further name taken?"), field);
  return h("div", { class: "toolbar" }, label, reply);
}

function answer(it: TakenAnswer): Child {
  const names = (list: string[]) => all(list.map((name) => nameLink(name, "bare")));
  const say = (kind: "good" | "bad", word: string, ...rest: Child[]) => h("p", {}, h("b", { class: kind }, word), rest);
  const [fault] = it.violations;
  if (fault) return say("bad", "Rejected", " by ", clauseLink(fault.clause), ": ", sentence(fault.message));
  const collides = it.collides_with.length > 0;
  return [
    it.equals && say("bad", "Taken", " by ", names([it.equals, ...(it.also_equals ?? [])])),
    collides && say("bad", "Collides", " with ", names(it.collides_with)),
    it.doubt && say("bad", "Unknown", ": it was not found, but may be taken"),
    !it.equals && !collides && !it.doubt && say("good", "No collision"),
    it.under && h("p", { class: "remark" }, "It is under the taken name ", names([it.under]), "."),
    it.mentions && h("p", { class: "remark" }, "The file has ", names(it.mentions), " where it does not count."),
  ];
}
