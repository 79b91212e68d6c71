// The requests and answers of src/page/, and the messages that carry them.

import type * as idn from "../../package/types.js";
import type { Bytes } from "../../wasm/instance.js";

/** Stands for the loaded ruleset wherever a language is named. */
export const RULESET = "ruleset";

export interface Judge {
  /** A language's tag, or `RULESET`. With none, any of the drafts may admit a name. */
  lang: string | null;
  otherReadings: idn.Reading[];
}

export interface Calls {
  catalogue: { request: null; answer: Catalogue };
  explain: { request: string; answer: Explanation[] };
  name: { request: Judge; answer: Study };
  readList: { request: { judge: Judge; layout: Layout }; answer: Overview };
  rows: { request: Filter; answer: { matches: number; rows: Row[] } };
  taken: { request: null; answer: TakenAnswer };
  readRuleset: { request: string; answer: About };
}

/** The calls whose answer is a file. */
export type FileRequest =
  | { save: "csv" | "html" }
  | { compare: { a: string; b: string; layout: Layout | null } }
  | { vectors: { lang: string; otherReadings: idn.Reading[] } };

export type ToWorker = { wasm: ArrayBuffer } | { request: object; bytes: Bytes };
export type FromWorker = { progress: number } | { answer: Bytes } | { failure: string };

export interface Catalogue {
  languages: Draft[];
  readings: Contested[];
  bases: { basis: Basis; meaning: string; heading: string }[];
}

export interface Draft {
  tag: string;
  name: string;
  classes: { class: idn.CharacterClass; term: string; members: Letter[] }[];
}

export interface Letter {
  character: string;
  name: string | null;
}

export interface Contested {
  name: idn.Reading;
  ours: string;
  other: string;
  example: string;
  languages: string[];
}

export interface Explanation {
  clause: string;
  title: string;
  claims: Claim[];
  subjects: Subject[];
  decided_by: string[];
  accepted: string[];
  rejected: string[];
  variants: string[][];
  siblings: string[];
  readings: idn.Reading[];
}

/** What a sentence of an explanation can rest on. */
export type Basis = idn.Basis | "copy" | "evidence";

export interface Claim {
  text: string;
  basis: Basis;
}

export interface Subject {
  name: string;
  production: string | null;
  /** The production as the draft prints it, if we changed it. */
  printed?: string;
  worded_by?: string;
}

interface OfARuleset {
  ruleset?: string;
  disposition?: string;
}

export interface Study {
  check: idn.CheckResult & OfARuleset;
  parse: idn.ParseResult;
  variants: { variants: (idn.Variant & { disposition?: string })[]; truncated: boolean; error?: string };
  /** The name, and then each of its variants. */
  spellings: Cell[][];
  characters: Character[];
  outcomes: Outcome[];
}

export interface Cell {
  start: number;
  end: number;
  text: string;
  fault: boolean;
}

export interface Character extends Letter {
  role: { class: idn.CharacterClass; symbol: string; term: string } | null;
}

export interface Outcome {
  lang: string | null;
  clause: string | null;
}

export type Layout = "guess" | "lines" | "zone" | { column: string };

export interface Overview {
  valid: number;
  rejected: number;
  clauses: Tally[];
  notices: string[];
  stop: string | null;
  survey: string;
  compared: number;
  doubt: string | null;
  groups: string[][];
}

export interface Tally {
  clause: string;
  rules: string[];
  names: number;
  example: string;
  basis: idn.Basis;
}

export interface Filter {
  valid: boolean | null;
  /** A place in the overview's `clauses`. */
  tally: number | null;
  text: string;
  skip: number;
  take: number;
}

export type Row = idn.CheckResult & OfARuleset & { line: number };

export type TakenAnswer = idn.Verdict & {
  equals: string | null;
  collides_with: string[];
  also_equals?: string[];
  under?: string;
  mentions?: string[];
  doubt?: string;
};

export interface About {
  is_a_text_table: boolean;
  languages: string[];
  version: string | null;
  date: string | null;
  unicode_version: string | null;
  warnings: string[];
}
