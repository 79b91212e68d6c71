import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { pageTest, saved } from "./page.js";
import { command, local, output } from "./support.js";

pageTest("the page saves the command's vectors", "#other-reading=pa-tippi-one-way", async (page) => {
  const expected = command(["policy", "pa", "--format", "vectors", "--other-reading", "pa-tippi-one-way"]);
  assert.equal(await saved(page, "Save the Punjabi vectors"), expected);
});

const folder = mkdtempSync(join(tmpdir(), "bharat-idn-"));
after(() => rmSync(folder, { recursive: true }));

/**
 * What the script on the tester's page prints for a validator.
 * @param {string} validator
 * @param {number} status
 */
function report(validator, status) {
  const script = /```js\n(.*?)```/s.exec(readFileSync(local("../manual/vectors.md"), "utf8"))?.[1] ?? "";
  writeFileSync(join(folder, "run.mjs"), script);
  writeFileSync(join(folder, "validator.mjs"), validator);
  writeFileSync(join(folder, "hindi.jsonl"), command(["policy", "hi", "--format", "vectors"]));
  return output("node", ["run.mjs", "hindi.jsonl"], { cwd: folder, statuses: [status] });
}

test("the tester's script passes a sound validator", () => {
  const library = JSON.stringify(pathToFileURL(local("dist/package/index.js")).href);
  const sound = `import init, { check } from ${library};
    await init();
    export const isValid = (label) => check(label, { lang: "hi" }).unicode === label && !label.includes(".");`;
  assert.match(report(sound, 0), /^0 of \d+ vectors failed\n$/);
});

test("the tester's script groups the failures, with a count and the shortest label", () => {
  const printed = report("export const isValid = (label) => /^[\\u0900-\\u097F0-9-]+$/.test(label);", 1);
  assert.match(printed, /^\d+ × hi:2\.4: reject for second-matra, as in "काा" /m);
  assert.match(printed, /cluster-limit \(contested reading: hi-five-consonants\)/);
  assert.ok(printed.split("\n").length < 20);
});
