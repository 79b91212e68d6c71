// The main jobs in Firefox. Playwright cannot drive Debian's build, and Puppeteer can.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { browserPath, local } from "./support.js";

/** @typedef {import("puppeteer-core").Page} Page */

const executablePath = browserPath("FIREFOX", ["firefox-esr", "firefox"]);
const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
after(() => browser.close());

/**
 * @param {string} title
 * @param {string} hash
 * @param {(page: Page) => Promise<void>} body
 */
function firefoxTest(title, hash, body) {
  test(`in Firefox, ${title}`, async (context) => {
    const page = await browser.newPage();
    context.after(() => page.close());
    page.setDefaultTimeout(120_000);
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    await page.goto(pathToFileURL(local("dist/index.html")).href + hash);
    await page.waitForSelector("#bench:not([hidden])");
    await body(page);
    assert.deepEqual(faults, []);
  });
}

/**
 * @param {Page} page
 * @param {string} selector
 * @param {string} text
 */
function shows(page, selector, text) {
  const isThere = (/** @type {string} */ where, /** @type {string} */ what) =>
    Array.from(document.querySelectorAll(where)).some((element) => element.textContent?.includes(what));
  return page.waitForFunction(isThere, { polling: 100 }, selector, text);
}

/**
 * @param {Page} page
 * @param {string} id
 * @param {string} path
 */
async function choose(page, id, path) {
  await (await page.waitForSelector(`input#${id}`))?.uploadFile(local(path));
}

firefoxTest("a name is judged, and its clause opens and closes", "#name=काा", async (page) => {
  await shows(page, ".verdict", "hi:2.4");
  await page.click('.verdict a[href*="2.4"]');
  await shows(page, "dialog[open]", "hi:2.4");
  await page.click("dialog[open] button::-p-text(Close)");
  await page.waitForSelector("dialog:not([open])");
});

firefoxTest("a workbook is read, and applications are vetted", "#view=list", async (page) => {
  await choose(page, "list-file", "tests/names.xlsx");
  await shows(page, ".totals", "2 checked1 valid1 rejected");
  await choose(page, "list-file", "../manual/lists.in/today.csv");
  await choose(page, "taken-file", "../manual/lists.in/bharat.zone");
  await shows(page, ".standings", "1 free");
});

firefoxTest("two drafts are compared", "#view=rulesets", async (page) => {
  await shows(page, "#comparison", "cluster-limit");
});
