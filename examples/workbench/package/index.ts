import { fromJson, instantiate, type Run, utf8 } from "../wasm/instance.js";
import { unpack } from "../wasm/module.js";
import { checked, kindOf } from "./options.js";
import type {
  CheckOptions,
  CheckResult,
  Options,
  ParseResult,
  Prefix,
  Segment,
  VariantsOptions,
  VariantsResult,
} from "./types.js";

export type * from "./types.js";

const DEFAULT_LIMIT = 1000;
/** The most that a 32-bit module can count. */
const HIGHEST_LIMIT = 2 ** 32 - 1;

let starting: Promise<Run> | undefined;
let run: Run | undefined;

/** Compiles the WebAssembly that this file holds. Await it before the other functions. Further calls cost nothing. */
export default async function init(): Promise<void> {
  starting ??= unpack().then(instantiate);
  run = await starting;
}

/** The verdict on a label or a whole name, as `bharat-idn check --format json` writes it. */
export function check(name: string, options?: CheckOptions): CheckResult {
  return ask(name, { check: checked("check", options, "strict") });
}

/** The akshara tree, as `bharat-idn parse --format json` writes it. */
export function parse(name: string, options?: Options): ParseResult {
  return ask(name, { parse: checked("parse", options) });
}

/** The look-alike spellings, as `bharat-idn variants --format json` writes them. */
export function variants(name: string, options?: VariantsOptions): VariantsResult {
  const { limit = DEFAULT_LIMIT, ...judge } = checked("variants", options, "limit");
  return ask(name, { variants: { judge, limit: Math.min(limit, HIGHEST_LIMIT) } });
}

/** Whether a label or a whole name is valid, can become valid by more typing, or never can. It reads as `check` does. */
export function prefix(name: string, options?: Options): Prefix {
  return ask(name, { prefix: checked("prefix", options) });
}

/** The characters that can be typed next without making the name dead, in code point order. */
export function nextCharacters(name: string, options?: Options): string[] {
  return ask(name, { nextCharacters: checked("nextCharacters", options) });
}

/** Cuts any text, with a tree for each syllable of Devanagari, Gujarati or Gurmukhi. The pieces join to the text. */
export function segments(text: string): Segment[] {
  const cut = ask<Omit<Segment, "text">[]>(text, { segments: {} });
  return cut.map((segment) => ({ text: text.slice(segment.start, segment.end), ...segment }));
}

/** The text of each syllable among those segments. */
export function aksharas(text: string): string[] {
  return segments(text).flatMap((segment) => (segment.syllable ? [segment.text] : []));
}

function ask<Result>(name: unknown, request: object): Result {
  if (typeof name !== "string") throw new TypeError(`the name must be a string, not ${kindOf(name)}`);
  if (!run) throw new Error("bharat-idn is not ready: await init() first");
  return fromJson(run(request, utf8(name)));
}
