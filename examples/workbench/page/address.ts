// The page's state, which lives in its address.

import type { Reading } from "../package/types.js";
import type { Bench } from "./bench.js";
import { type Child, h, showTheField } from "./dom.js";
import { type Judge, RULESET } from "./engine/protocol.js";

export const VIEWS = ["name", "list", "rulesets"] as const;

export interface State extends Judge {
  view: (typeof VIEWS)[number];
  name: string;
  /** The clause, rule or reading whose explanation is open. */
  clause: string | null;
}

const OPENING: State = { view: "name", name: "", lang: null, otherReadings: [], clause: null };
const NO_RULESET = "The address asks for a ruleset or a policy file. Until you load that file, the drafts judge.";

/** `problems` names what the address asks for and the page cannot do. */
type Listener = (state: State, problems: string[]) => void;

let current = OPENING;
/** The latest step of the history only opened an explanation. */
let opensASheet = false;
let listener: Listener = () => {};

export function state(): State {
  return current;
}

/** Calls `onChange` now, and whenever the state changes. */
export function follow(bench: Bench, onChange: Listener): void {
  listener = onChange;
  const arrive = () => {
    const problems: string[] = [];
    current = read(new URLSearchParams(location.hash.slice(1)), bench, problems);
    opensASheet = history.state?.opensASheet === true;
    listener(current, problems);
  };
  addEventListener("popstate", arrive);
  arrive();
}

/** Makes a change that Back undoes, or that amends the latest one. */
export function go(change: Partial<State>, how: "pushState" | "replaceState" = "pushState"): void {
  const before = current;
  current = { ...before, ...change };
  // All that happens in one sheet is one step, so that Back never opens a sheet again.
  opensASheet = current.clause !== null && (before.clause === null || opensASheet);
  try {
    if (write(current) !== write(before))
      history[before.clause ? "replaceState" : how]({ opensASheet }, "", write(current));
  } catch {
    // A browser may refuse when changes come fast. The next one mends the address.
  }
  listener(current, []);
}

export function closeTheSheet(): void {
  if (opensASheet) history.back();
  else go({ clause: null });
  opensASheet = false;
}

export function link(change: Partial<State>, className: string, ...children: Child[]): HTMLAnchorElement {
  const anchor = h("a", { class: className, href: write({ ...current, ...change }) }, ...children);
  // The rest of the state may have changed since the link was made.
  anchor.onpointerdown = anchor.onfocus = () => anchor.setAttribute("href", write({ ...current, ...change }));
  anchor.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(change);
    if ("name" in change) showTheField();
  };
  return anchor;
}

export function switchReading(reading: Reading): void {
  const others = current.otherReadings.filter((taken) => taken !== reading);
  go({ otherReadings: current.otherReadings.includes(reading) ? others : [...others, reading] });
}

function write({ view, name, lang, otherReadings, clause }: State): string {
  const keys = new URLSearchParams({ name });
  if (lang) keys.set("lang", lang);
  for (const reading of otherReadings) keys.append("other-reading", reading);
  if (view !== "name") keys.set("view", view);
  if (clause) keys.set("clause", clause);
  return `#${keys}`;
}

function read(keys: URLSearchParams, bench: Bench, problems: string[]): State {
  const next = { ...OPENING };
  for (const [key, value] of keys) {
    const change = meaning(key, value, next, bench);
    if (change) Object.assign(next, change);
    else if (key === "lang" && value === RULESET) problems.push(NO_RULESET);
    else problems.push(`The address has ${key}=${value}, which this page does not know and has left out.`);
  }
  return next;
}

function meaning(key: string, value: string, sofar: State, bench: Bench): Partial<State> | undefined {
  const is = (name: string) => name.toLowerCase() === value.toLowerCase();
  switch (key) {
    case "name":
      return { name: value };
    case "clause":
      return { clause: value || null };
    case "view": {
      const view = VIEWS.find(is);
      return view && { view };
    }
    case "lang": {
      const judge = bench.judges().find(({ tag, name }) => is(tag) || is(name));
      return value ? judge && { lang: judge.tag } : {};
    }
    case "other-reading": {
      const reading = bench.catalogue.readings.find(({ name }) => is(name));
      return reading && { otherReadings: [...new Set([...sofar.otherReadings, reading.name])] };
    }
    default:
      return undefined;
  }
}
