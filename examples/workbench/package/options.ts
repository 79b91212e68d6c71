// The shape of the options. Which languages and readings exist is for the library to say.

import type { CheckOptions, VariantsOptions } from "./types.js";

type AnyOptions = CheckOptions & VariantsOptions;
type Key = keyof AnyOptions;

const isText = (value: unknown) => typeof value === "string" && !/\p{Surrogate}/u.test(value);

const SHAPES: Record<Key, { wanted: string; fits(value: unknown): boolean }> = {
  lang: { wanted: 'a language, such as "hi"', fits: isText },
  otherReadings: {
    wanted: "an array of the names of readings",
    fits: (value) => Array.isArray(value) && Array.from(value).every(isText),
  },
  strict: { wanted: "true or false", fits: (value) => typeof value === "boolean" },
  limit: { wanted: "a whole number, 0 or more", fits: (value) => Number.isInteger(value) && Number(value) >= 0 },
};

/** The options of `call`, which takes those of every call and its `own`. */
export function checked(call: string, options: unknown, ...own: Key[]): AnyOptions {
  if (options === undefined) return {};
  if (Object.prototype.toString.call(options) !== "[object Object]") {
    throw new TypeError(`the options must be an object, such as { lang: "hi" }, not ${kindOf(options)}`);
  }
  const given = options as Record<string, unknown>;
  const keys: Key[] = ["lang", "otherReadings", ...own];
  const unknown = Object.keys(given).find((key) => !keys.some((known) => known === key));
  if (unknown !== undefined) {
    throw new TypeError(`${call} has no option ${JSON.stringify(unknown)}; its options are ${keys.join(", ")}`);
  }
  const present = keys.filter((key) => given[key] !== undefined);
  const wrong = present.find((key) => !SHAPES[key].fits(given[key]));
  if (wrong) throw new TypeError(`the option ${wrong} must be ${SHAPES[wrong].wanted}, not ${kindOf(given[wrong])}`);
  return Object.fromEntries(present.map((key) => [key, given[key]]));
}

export function kindOf(value: unknown): string {
  if (typeof value === "string") return `the string ${JSON.stringify(value)}`;
  if (Array.isArray(value)) return `the array [${Array.from(value, (item) => typeof item).join(", ")}]`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? Object.prototype.toString.call(value) : String(value);
}
