// The requests and answers of src/page/, and the messages that carry them.

import type * as idn from "../../package/types.js";
import type { Bytes } from "../../wasm/instance.js";

/** Stands for the loaded ruleset or policy file wherever a language is named. */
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
  next: { request: Judge; answer: string[] };
  readRegister: { request: Reading & { applications: string }; answer: AboutRegister };
  readList: { request: Reading; answer: Overview };
  rows: { request: Filter; answer: { matches: number; rows: Row[] } };
  taken: { request: null; answer: Answer };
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
  example_lang: string | null;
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
  spelt_out: (string | null)[];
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
  is_unfinished: boolean;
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
  is_unfinished: boolean;
}

export const KINDS = ["guess", "lines", "zone", "column"] as const;

/** What is null is worked out from the file. */
export interface Layout {
  kind: (typeof KINDS)[number];
  sheet: string | null;
  /** From 1. */
  column: number | null;
  header: boolean | null;
}

export interface Reading {
  file: string;
  judge: Judge;
  layout: Layout;
}

/** What a table offers. The first sheet is the one that is read. */
export interface Choices {
  sheets: string[];
  captions: string[];
  first_rows: string[][];
  column: number;
  header: boolean;
  /** The table has several columns, and the person has not yet said which one has the names. */
  is_proposed: boolean;
}

export interface AboutRegister {
  survey: string;
  /** Why it is no register, and so is only searched. */
  flaw: string | null;
  notices: string[];
  choices: Choices | null;
}

export type Availability =
  "free" | "taken" | "variant-of-taken" | "repeated" | "variant-of-earlier" | "unknown" | "not-found";

export interface Overview {
  valid: number;
  rejected: number;
  availability: { kind: Availability; names: number }[];
  choices: Choices | null;
  is_a_document: boolean;
  grounds: "register" | "search";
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
  availability: string | null;
  /** A place in the overview's `clauses`. */
  tally: number | null;
  text: string;
  skip: number;
  take: number;
}

export type Answer = idn.CheckResult & {
  availability: Availability | null;
  conflicts: { name: string; file: string; line: number; language?: string }[];
  has_more_conflicts?: true;
  doubt?: string;
  under?: string;
};

export type Row = Answer & OfARuleset & { line: number };

export interface About {
  description: string;
  draft: string;
  /** Null for a ruleset. */
  policy: Draft | null;
  warnings: string[];
}
