import assert from "node:assert/strict";
import { drop, pageTest, saved, savedAs, shows, texts } from "./page.js";
import { command, local } from "./support.js";

const RULESET = `<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta><version>&lt;img src=x&gt;</version><language>und-Gujr</language></meta>
  <data>
    <char cp="0032"><var cp="0AB0" type="blocked"/></char>
    <char cp="0AB0"><var cp="0032" type="blocked"/></char>
    <char cp="0A95"/>
    <char cp="0ABE" when="after-ra"/>
  </data>
  <rules><rule name="after-ra"><look-behind><char cp="0AB0"/></look-behind><anchor/></rule></rules>
</lgr>`;

pageTest("two drafts are compared as the command compares them", "#view=rulesets", async (page) => {
  await shows(page, ".difference", "Sanskrit accepts labels that Hindi rejects by its rule cluster-limit");
  assert.equal(await saved(page, "Save as a report"), command(["compare", "--format", "html", "hi", "sa"]));
  assert.equal(await savedAs(page, "Save as a report"), "comparison-hindi-sanskrit.html");
});

pageTest("a dropped ruleset is compared with its script's draft", "", async (page) => {
  await drop(page, "words.txt", "કર\nકા\n");
  await page.getByRole("link", { name: "Rulesets" }).click();
  await drop(page, "<i>ours.xml", RULESET);
  await shows(page, "#ruleset", "version <img src=x>");
  await shows(page, ".difference", "Gujarati accepts labels that <i>ours.xml rejects by its rule after-ra");
  assert.equal(await page.locator("img, i").count(), 0);
  await page.getByLabel("Count the words").check();
  await shows(page, "#comparison", "different words in the list");
  await shows(page, "#counted", "words.txt");
});

pageTest("a dropped ruleset judges a name and a list", "#name=કા", async (page) => {
  await drop(page, "ours.xml", RULESET);
  await page.getByRole("link", { name: "Judge a name by it" }).click();
  assert.deepEqual(await texts(page, ".verdict h2"), ["Rejected under ours.xml"]);
  await shows(page, ".verdict dd", "after-ra ruleset");
  assert.deepEqual(await texts(page, ".aksharas mark bdi"), ["કા"]);
  await page.locator(".verdict dt a").click();
  await shows(page, "dialog .caption", "RFC 7940");
  await page.keyboard.press("Escape");
  await page.locator("#name").fill("કર");
  assert.deepEqual(await texts(page, ".variants a figcaption"), ["Variant, blocked"]);
  assert.deepEqual(await texts(page, ".variants mark"), ["ર", "2"]);

  await drop(page, "names.txt", "કર\nક2\nકા\n");
  await shows(page, ".totals", "3 checked2 valid1 rejected");
  assert.deepEqual(await texts(page, ".groups bdi"), ["કર", "ક2"]);
  await page.getByRole("button", { name: "Show the 1 name that after-ra rejects" }).click();
  await shows(page, ".entries", /^કાrejected · line 3/);
  await page.reload();
  await shows(page, "#alerts", "The address asks for a ruleset");
});

pageTest("a broken ruleset is refused with its cause, and the one before it stays", "", async (page) => {
  await drop(page, "ours.xml", RULESET);
  await shows(page, "#ruleset", "ours.xml");
  await drop(page, "broken.xml", RULESET.replace('when="after-ra"', 'when="missing"'));
  await shows(page, "#alerts", /Cannot read broken.xml: .*missing/);
  await shows(page, "#ruleset", "ours.xml");
});

pageTest("a dropped table in plain text is compared, and the page says that it has no rules", "", async (page) => {
  await drop(page, "ours.txt", "# Script: Deva\r\nU+0915\r\nU+0933\r\n");
  await shows(page, "#ruleset", "ours.txtAn IDN table in plain text");
  await shows(page, ".summary", "1 character: ळ");
  await shows(page, "#comparison", /no rule was applied.*The SHA-256 of ours.txt is [0-9a-f]{64}/s);
});

pageTest(
  "the view decides what a file is, and a table is compared with its script's draft",
  "#view=rulesets",
  async (page) => {
    await drop(page, "ours.txt", "0A15;0A15;\n0A16;0A16;\n");
    await shows(page, "#ruleset", "ours.txtAn IDN table in plain text");
    assert.equal(await page.locator("#side-a").inputValue(), "pa");
    await page.getByRole("link", { name: "Judge the list by it" }).click();
    await page.getByRole("button", { name: "Load an example" }).click();
    assert.doesNotMatch(await saved(page, "Save as a report"), /RFC 7940 ruleset/);
  },
);

pageTest("a policy file is compared, and judges with its own clauses and keys", "#view=rulesets", async (page) => {
  await page.locator("#ruleset-file").setInputFiles(local("../manual/registry.in/marathi.toml"));
  await shows(page, "#ruleset", "A policy file for Marathi");
  await shows(page, "#comparison", "ळ");
  await page.getByRole("link", { name: "Judge a name by it" }).click();
  await page.getByRole("button", { name: "Letters" }).click();
  for (const key of ["0931", "093E"]) await page.locator(`#key-${key}`).click();
  await shows(page, ".verdict h2", "Rejected under marathi.toml");
  await page.locator(".verdict").getByRole("link", { name: "mr:2.1" }).click();
  await shows(page, "dialog", "can stand only as a part of");
});

pageTest("a workbook is refused without its bytes", "#view=rulesets", async (page) => {
  await page.locator("#ruleset-file").setInputFiles(local("tests/names.xlsx"));
  await shows(page, "#alerts", /^Cannot read names.xlsx: [ -~]*may be a workbook[ -~]*$/);
});

pageTest("on a phone no heading breaks inside a word", "#view=rulesets", async (page) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await drop(page, "ours.xml", RULESET);
  await shows(page, ".difference", "after-ra");
  const broken = await page.locator("#comparison :is(h2, h3, th, dt)").evaluateAll((headings) => {
    const words = [];
    for (const heading of headings) {
      const walker = document.createTreeWalker(heading, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        for (const word of walker.currentNode.textContent?.matchAll(/[A-Za-z]+/g) ?? []) {
          const range = new Range();
          range.setStart(walker.currentNode, word.index);
          range.setEnd(walker.currentNode, word.index + word[0].length);
          if (range.getClientRects().length > 1) words.push(word[0]);
        }
      }
    }
    return words;
  });
  assert.deepEqual(broken, []);
});
