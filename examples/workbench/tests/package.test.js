// The package as its users get it: packed, and installed in an empty folder.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { labels, readings } from "./labels.js";
import { command, jsonLines, launch, local, output } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "bharat-idn-"));
after(() => rmSync(folder, { recursive: true }));
/** @param {string} name @param {string} text */
const write = (name, text) => writeFileSync(join(folder, name), text);
/** @param {string} name */
const installed = (name) => readFileSync(join(folder, "node_modules/bharat-idn", name), "utf8");

write("package.json", '{ "type": "module" }');
const tarball = output("npm", ["pack", "--silent", local("dist/package")], { cwd: folder }).trim();
output("npm", ["install", "--offline", `./${tarball}`], { cwd: folder });
write("user.js", 'export * from "bharat-idn"; export { default } from "bharat-idn";');

/** @type {typeof import("../package/index.js")} */
const idn = await import(pathToFileURL(join(folder, "user.js")).href);
assert.throws(() => idn.check("भारत"), /await init\(\) first/);
await Promise.all([idn.default(), idn.default()]);

const names = labels(600);

/** @type {{ call: "check" | "parse" | "variants", options: import("../package/types.js").CheckOptions & import("../package/types.js").VariantsOptions }[]} */
const calls = [
  { call: "check", options: {} },
  { call: "check", options: { lang: "mai", strict: true, otherReadings: ["mai-final-halant"] } },
  { call: "check", options: { otherReadings: readings } },
  { call: "parse", options: {} },
  { call: "parse", options: { lang: "Punjabi", otherReadings: ["pa-addak-plain-consonant"] } },
  { call: "variants", options: {} },
  { call: "variants", options: { lang: "gu", limit: 1 } },
  { call: "variants", options: { lang: "sa", limit: 0 } },
];

for (const { call, options } of calls) {
  const flags = [
    ...(options.lang ? ["--lang", options.lang] : []),
    ...(options.strict ? ["--strict"] : []),
    ...(options.limit === undefined ? [] : ["--limit", String(options.limit)]),
    ...(options.otherReadings ?? []).flatMap((reading) => ["--other-reading", reading]),
  ];
  test(`the answers are those of ${[call, ...flags.slice(0, 5)].join(" ")}`, () => {
    const expected = jsonLines(command([call, ...flags, "--format", "json", "--", ...names]));
    assert.equal(expected.length, names.length);
    for (const [at, name] of names.entries()) assert.deepEqual(idn[call](name, options), expected[at]);
  });
}

test("the types describe every key of every answer, and refuse a wrong call", () => {
  const types = { check: "CheckResult", parse: "ParseResult", variants: "VariantsResult" };
  const answers = calls.flatMap(({ call, options }) => {
    const some = call === "parse" && !options.lang ? names : names.filter((_, at) => at % 7 === 0);
    return some.map((name) => `(${JSON.stringify(idn[call](name, options))}) satisfies idn.${types[call]};`);
  });
  const uses = [
    'import * as idn from "bharat-idn";',
    `idn.check("", { otherReadings: ${JSON.stringify(readings)} });`,
    'const result = idn.check(""); if (result.valid) result.ascii satisfies string;',
    ...['idn.check("", { lang: "mr" });', 'idn.parse("", { limit: 1 });', 'idn.check("").ascii.length;'].map(
      (wrong) => `// @ts-expect-error\n${wrong}`,
    ),
  ];
  write("typed.ts", [...uses, ...answers].join("\n"));
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022"];
  assert.equal(output(local("node_modules/.bin/tsc"), [...flags, "typed.ts"], { cwd: folder }), "");
});

test("a wrong call throws an error that names the cause", () => {
  /** @type {[call: "check" | "parse" | "variants", name: unknown, options: unknown, error: RegExp][]} */
  const cases = [
    ["check", undefined, {}, /^TypeError: the name must be a string, not undefined/],
    ["check", "क", "hi", /^TypeError: the options must be an object.*not the string "hi"/],
    ["check", "क", null, /^TypeError: the options must be an object.*not null/],
    ["check", "क", new Map(), /^TypeError: the options must be an object.*Map/],
    ["check", "क", { language: "hi" }, /^TypeError: check has no option "language"; its options are lang, /],
    ["parse", "क", { strict: true }, /^TypeError: parse has no option "strict"/],
    ["check", "क", { lang: "marathi" }, /^RangeError: no draft for "marathi"; the languages are hi/],
    ["check", "क", { strict: "yes" }, /^TypeError: the option strict must be true or false/],
    ["check", "क", { otherReadings: "sibling-limits" }, /^TypeError: the option otherReadings must be an array/],
    ["check", "क", { otherReadings: ["sibling-limit"] }, /^RangeError: .*"sibling-limit".*nearest.*sibling-limits/],
    ["variants", "क", { limit: -1 }, /^TypeError: the option limit must be a whole number, 0 or more, not -1/],
    ["variants", "क", { limit: Number.NaN }, /not NaN/],
  ];
  for (const [call, name, options, error] of cases) {
    assert.throws(() => Reflect.apply(idn[call], undefined, [name, options]), error);
  }
  assert.equal(idn.variants("पता", { lang: undefined, limit: Number.MAX_SAFE_INTEGER }).variants.length, 1);
});

test("a prefix follows the language and the readings", () => {
  assert.deepEqual([idn.prefix("शाळ"), idn.prefix("शाळ", { lang: "hi" })], ["valid", "dead"]);
  assert.equal(idn.prefix("ਪੱਕ੍", { otherReadings: ["pa-addak-plain-consonant"] }), "unfinished");
  assert.deepEqual(idn.nextCharacters("काा"), []);
  const typed = ["सरकार.", "खबर.24", "\u095Bरा", "ਪ੍."];
  assert.deepEqual(
    Array.from(typed, (text) => idn.prefix(text)),
    ["unfinished", "unfinished", "valid", "dead"],
  );
});

test("segments join to the text, and have its indexes", () => {
  const text = "😀 शा\ud83dळा";
  const segments = idn.segments(text);
  assert.deepEqual(
    Array.from(segments, ({ text }) => text),
    ["😀", " ", "शा", "\ud83d", "ळा"],
  );
  assert.deepEqual([segments[4]?.start, segments[4]?.syllable?.pattern], [6, "CM"]);
});

test("half a surrogate pair is rejected as a broken encoding", () => {
  assert.equal(idn.check("भा\ud83dरत").violations[0]?.rule, "encoding");
});

test("it has the notices of what it contains", () => {
  assert.match(installed("NOTICES.txt"), /Mozilla Public License 2.0 ====\nFor: .*nom-supreme/);
  assert.match(installed("NOTICES.txt"), /Unicode.* ====\nFor: .*unicode_names2/);
  assert.equal(JSON.parse(installed("package.json")).exports["./NOTICES.txt"], "./NOTICES.txt");
});

test("the module is under 500 kB gzipped", () => {
  assert.ok(gzipSync(installed("index.js")).length < 500_000);
});

test("the README's results are true", () => {
  const code = installed("README.md").match(/```js\n(.*?)```/s)?.[1] ?? "";
  const asserting = code.replaceAll(/^(.*); \/\/ (.*)$/gm, "assert.deepEqual($1, $2); console.log('true');");
  write("readme.js", `import assert from "node:assert/strict";\n${asserting}`);
  assert.match(output(process.execPath, ["readme.js"], { cwd: folder }), /^(true\n){11}$/);
});

test("the README's field validates as one types, through a bundler", async (context) => {
  const [, markup, contents = ""] = installed("README.md").match(/```html\n(.*)<script.*?>(.*)<\/script>/s) ?? [];
  await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: "esm",
    outfile: join(folder, "form.js"),
  });
  const script = readFileSync(join(folder, "form.js"), "utf8");
  assert.match(script, /MIT licence.*NOTICES.txt/s);
  write("form.html", `<!doctype html><meta charset="utf-8">${markup}<script type="module">${script}</script>`);
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, "form.html")).href);
  await page.getByLabel("Domain name").pressSequentially("काा");
  await page.getByText("Did you mean का?").waitFor();
  assert.equal(await page.locator("input:invalid").count(), 1);
  await page.getByLabel("Domain name").fill("ਪ੍");
  assert.equal(await page.locator("output").textContent(), "Go on with one of ਯ ਰ ਵ ਹ");
  await page.getByLabel("Domain name").fill("ਪੱਕ੍");
  await page.getByText("a halant can stand only before").waitFor();
  await page.getByLabel("Domain name").fill("भारत");
  assert.equal(await page.locator("output").textContent(), "xn--h2brj9c");
  assert.equal(await page.locator("input:invalid").count(), 0);
});
