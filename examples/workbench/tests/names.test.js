import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { ADDRESS, held, pageTest, savedAs, settled, shows, texts } from "./page.js";
import { local } from "./support.js";

test("the page is under 3 MB", () => {
  assert.ok(statSync(local("dist/index.html")).size < 3_000_000);
});

pageTest("it opens empty, and an example shows its variants, tree and code points", "", async (page) => {
  assert.equal(await page.locator("#name").inputValue(), "");
  await page.getByRole("link", { name: "look-alikes" }).click();
  assert.deepEqual(await texts(page, ".verdict h2"), ["Valid in Hindi and Maithili"]);
  assert.deepEqual(await texts(page, ".aksharas bdi"), ["के", "न्द्र", "भा", "र", "त"]);
  assert.deepEqual(await texts(page, ".verdict dd code"), ["xn--11b8af7a2hpbb.xn--h2brj9c"]);
  assert.deepEqual(await texts(page, ".variants mark"), ["न्द्र", "न्द्ग", "न्द्न"]);
  assert.deepEqual((await texts(page, ".tree b")).join(""), "CMCHCHCCMCC");
  assert.equal((await texts(page, ".points .unicode"))[0], "DEVANAGARI LETTER KA");
  const outcomes = await texts(page, ".outcome");
  assert.deepEqual(outcomes.slice(0, 4), ["valid", "valid", "rejected by sa:8", "valid"]);
});

pageTest("a typed fault is marked and explained, a suggestion mends it, and Back undoes", "#name=", async (page) => {
  await page.locator("#name").pressSequentially("पानीी");
  assert.deepEqual(await texts(page, ".aksharas mark bdi"), ["नीी"]);
  await shows(page, ".verdict dd", /is a second matra.*second-matra stated/);

  await page.locator(".verdict").getByRole("link", { name: "hi:2.4" }).click();
  await shows(page, "dialog .statement", /matra/);
  await page.locator("dialog").getByRole("link", { name: "mai:1.6.4" }).click();
  await shows(page, "dialog .caption", "The Maithili draft");
  await page.keyboard.press("Escape");
  await page.locator("#clause").waitFor({ state: "hidden" });

  await page.locator(".suggestion").first().click();
  await shows(page, ".verdict h2", "Valid");
  assert.equal(await page.locator("#name").inputValue(), "पानी");
  await page.goBack();
  await shows(page, ".verdict h2", "Rejected");
  assert.equal(await page.locator("#name").inputValue(), "पानीी");
});

pageTest("a nonterminal opens its production in the draft that judges", "#name=ਪੱਕਾ", async (page) => {
  await page.locator(".tree").getByRole("link", { name: "consonant-sequence" }).first().click();
  await shows(page, "dialog pre", /consonant-sequence = /);
  assert.match((await texts(page, "dialog .caption"))[0] ?? "", /The Punjabi draft · pa:1.4/);
});

pageTest("a syntax fault opens its production, with our decisions apart from the draft", "#name=ਇੱਜ਼ਤ", async (page) => {
  await page.locator(".verdict dt").getByRole("link").first().click();
  await shows(page, "dialog .caption", /The Punjabi draft · pa:1.4/);
  assert.match((await texts(page, "dialog pre")).join("\n"), /= \(C\[N\]H\)C.*\n.*= \[C \[N\] H\] C/);
  const headings = [
    "The draft says",
    "It follows from the draft",
    "Damage in our copy",
    "We decided",
    "Evidence from outside the drafts",
  ];
  assert.deepEqual(await texts(page, "dialog h3"), headings);
});

pageTest(
  "the reading that decides stands out, and its switch flips the verdict",
  "#name=तततत&lang=hi",
  async (page) => {
    assert.deepEqual(await texts(page, ".deciding code"), ["sibling-limits"]);
    await page.getByRole("switch", { name: "sibling-limits" }).check();
    assert.deepEqual(await texts(page, ".verdict h2"), ["Rejected in Hindi"]);
    assert.equal(await held(page), "#name=तततत&lang=hi&other-reading=sibling-limits");
    await page.reload();
    assert.deepEqual(await texts(page, ".verdict h2"), ["Rejected in Hindi"]);
    await page.goBack();
    await shows(page, ".verdict h2", "Valid in Hindi");
    assert.equal(await page.getByRole("switch", { checked: true }).count(), 0);
  },
);

pageTest("a variant that joins two aksharas is marked there alone, in its language", "#name=રફયન", async (page) => {
  assert.deepEqual(await texts(page, ".variants mark"), ["ફ", "ય", "ફ્ય"]);
  assert.equal(await page.locator("#study bdi:not([lang=gu])").count(), 0);
});

pageTest("of many variants, the first few are shown until the rest are asked for", "#name=तततत", async (page) => {
  assert.equal(await page.locator(".variants a:visible").count(), 5);
  await page.getByRole("button", { name: "Show 10 more" }).click();
  assert.equal(await page.locator(".variants a:visible").count(), 2 ** 4 - 1);
  assert.deepEqual(await texts(page, ".variants a:last-child mark"), ["त्त", "त्त", "त्त", "त्त"]);
});

const MARKUP = '<img src=x onerror="alert(1)"></script>\u202e';
const HOSTILE = new URLSearchParams({ name: MARKUP, lang: MARKUP, "other-reading": MARKUP, clause: MARKUP });

pageTest("markup in the address stays text, and what is unknown is named", `#${HOSTILE}`, async (page) => {
  await shows(page, "dialog .failure", "<img src=x onerror=");
  assert.equal(await page.locator("#name").inputValue(), MARKUP);
  assert.equal(await page.locator("img").count(), 0);
  const alerts = await texts(page, "#alerts p");
  assert.equal(alerts.length, 2);
  assert.match(alerts[0] ?? "", /lang=<img src=x onerror="alert\(1\)"><\/script>U\+202E, which this page does not/);
  assert.ok(!(await texts(page, "main")).join("").includes("\u202e"));
});

pageTest("the keyboard alone chooses a language, opens a clause and takes a reading", "#name=ਇੱਜ਼ਤ", async (page) => {
  /** @param {string} selector */
  const tabTo = async (selector) => {
    for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
      assert.ok(presses < 60, `Tab does not reach ${selector}`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("[type=radio]");
  for (const _ of ["hi", "sa", "mai", "gu", "pa"]) await page.keyboard.press("ArrowRight");
  assert.deepEqual(await texts(page, ".verdict h2"), ["Rejected in Punjabi"]);
  await tabTo(".verdict dt a");
  await page.keyboard.press("Enter");
  await shows(page, "dialog .caption", "pa:1.4");
  await page.keyboard.press("Escape");
  await page.locator(".verdict dt a:focus").waitFor();
  await tabTo(".contested button");
  await page.keyboard.press("Space");
  await shows(page, ".verdict h2", "Valid in Punjabi");
  assert.deepEqual(await texts(page, "button:focus"), ["Return to our reading"]);
});

pageTest("an input method's Latin letters are not judged, and its work is not disturbed", "#name=भा", async (page) => {
  const method = await page.context().newCDPSession(page);
  await page.locator("#name").press("End");
  await method.send("Input.imeSetComposition", { text: "rat", selectionStart: 3, selectionEnd: 3 });
  assert.deepEqual(await texts(page, ".aksharas bdi"), ["भा"]);
  await method.send("Input.imeSetComposition", { text: "र", selectionStart: 1, selectionEnd: 1 });
  assert.deepEqual(await texts(page, ".aksharas bdi"), ["भा", "र"]);
  await method.send("Input.insertText", { text: "रत" });
  assert.deepEqual(await texts(page, ".aksharas bdi"), ["भा", "र", "त"]);
  assert.equal(await page.locator("#name").inputValue(), "भारत");
});

pageTest("the letters type at the caret, and those that lead nowhere are dim", "#lang=pa", async (page) => {
  await page.getByRole("button", { name: "Letters" }).click();
  for (const key of ["0A2A", "0A4D"]) await page.locator(`#key-${key}`).click();
  await shows(page, ".verdict h2", "Unfinished");
  await page.locator("#key-0A15.dim").waitFor();
  assert.deepEqual(await texts(page, ".keys button:not(.dim)"), ["ਯ", "ਰ", "ਵ", "ਹ", "⌫"]);
  assert.equal(
    await page.locator(".keys .dim:not([aria-describedby=dim]), .keys :not(.dim)[aria-describedby]").count(),
    0,
  );
  for (const name of ["Delete", "Dot"]) await page.getByRole("button", { name, exact: true }).click();
  assert.equal(await page.locator("#name").inputValue(), "ਪ.");

  await page.getByRole("button", { name: "Letters" }).focus();
  for (const key of ["Tab", "ArrowRight", "Enter", "Tab"]) await page.keyboard.press(key);
  assert.equal(await page.locator("#name").inputValue(), "ਪ.ਖ");
  assert.equal(await page.locator("[type=radio]:focus").count(), 1);
});

pageTest(
  "Close closes the sheet without covering its text, and Back does not open it again",
  "#name=क",
  async (page) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.locator("#name").fill("काा");
    await page.locator(".verdict").getByRole("link", { name: "hi:2.4" }).click();
    await shows(page, "dialog .spelt", "क + ◌ा + ◌े (0915 093E 0947)");
    const [close, text] = await Promise.all(["#close", "dialog .caption"].map((it) => page.locator(it).boundingBox()));
    assert.ok(close && text && close.y + close.height <= text.y);
    await page.locator("dialog").getByRole("link", { name: "sa:2.4" }).click();
    await page.getByRole("button", { name: "Close" }).click();
    await page.locator("#clause").waitFor({ state: "hidden" });
    await page.goBack();
    await shows(page, ".verdict h2", "Valid");
    assert.equal(await held(page), "#name=क");
  },
);

pageTest("a shared address with an open sheet can be left", "#name=क&clause=hi:2.4", async (page) => {
  await page.getByRole("button", { name: "Close" }).click();
  await page.locator("#clause").waitFor({ state: "hidden" });
  await page.locator("footer").getByRole("link", { name: "Licences" }).click();
  await shows(page, "dialog pre", /For: .*nom-supreme/);
  assert.doesNotMatch((await texts(page, "dialog pre")).join(""), /<copyright holders>/);
});

pageTest("a reading's example opens where its switch decides", "#clause=variant-limit-counts-sites", async (page) => {
  await page.locator("dialog .chip").first().click();
  await shows(page, ".verdict h2", "Rejected in Maithili");
  await page.getByRole("switch", { name: "variant-limit-counts-sites" }).check();
  await shows(page, ".verdict h2", "Valid in Maithili");
});

pageTest(
  "an example sets the address, and Back returns from it",
  "#lang=pa&other-reading=pa-tippi-one-way",
  async (page) => {
    await page.getByRole("link", { name: "a slip" }).click();
    await page.locator(".suggestion").first().click();
    await shows(page, ".verdict h2", "Valid");
    assert.equal(await held(page), "#name=कुटुंब");
    await page.goBack();
    await page.goBack();
    await shows(page, "#study", "Type or paste a name");
    assert.equal(await held(page), "#lang=pa&other-reading=pa-tippi-one-way");
  },
);

pageTest("a name that can go on is unfinished, and a digit does not swap the keys", "#name=ਕ", async (page) => {
  await page.getByRole("button", { name: "Letters" }).click();
  for (const key of ["delete", "0032"]) await page.locator(`#key-${key}`).click();
  await shows(page, ".verdict .aksharas", /^2/);
  assert.equal(await page.getByRole("toolbar", { name: "Punjabi letters" }).count(), 1);
  await page.locator("#name").fill("खबर.2");
  await shows(page, ".verdict h2", "Unfinished");
});

pageTest("a phone shows the field, the keys and the verdict together, also after a variant", "", async (page) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const areInSight = async () => {
    await settled(page);
    for (const part of ["#name", ".keys", ".verdict h2", ".verdict .labels"]) {
      const box = await page.locator(part).boundingBox();
      assert.ok(box && box.y >= 0 && box.y + box.height <= 640, `${part}: ${JSON.stringify(box)}`);
    }
  };
  await page.getByRole("button", { name: "Letters" }).click();
  for (const key of ["092A", "0924", "093E"]) await page.locator(`#key-${key}`).click();
  await areInSight();
  await page.locator(".variants a").click();
  await shows(page, ".verdict .aksharas", "त्ता");
  await areInSight();
});

pageTest("saved vectors have the readings in their name", "#other-reading=sibling-limits", async (page) => {
  assert.equal(await savedAs(page, "Save the Hindi vectors"), "hindi-vectors+sibling-limits.jsonl");
  assert.equal(await savedAs(page, "Save the Punjabi vectors"), "punjabi-vectors.jsonl");
});

pageTest("a phone cuts no clause and no rule", "#name=काा", async (page) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const cut = (/** @type {string} */ selector) =>
    page
      .locator(selector)
      .evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth || it.clientHeight > 48).length);
  assert.equal(await cut(".outcome"), 0);
  await page.getByRole("link", { name: "A list" }).click();
  await page.getByRole("button", { name: "Load an example" }).click();
  await shows(page, ".tallies", "matra-after-vowel");
  assert.equal(await cut("#list-results .tallies td"), 0);
});

pageTest("nothing is wider than a phone", "", async (page) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const names = ["कार्त्स्न्य", "ਇੱਜ਼ਤ.ਭਾਰਤ", "વિદ્વાન".repeat(3), "https://सरकार.भारत/", "क्".repeat(600), "a".repeat(5000)];
  for (const hash of [...names.map((name) => `name=${name}`), "view=list", "view=rulesets", "clause=hi:1.4"]) {
    await page.goto(`${ADDRESS}#${hash}`);
    await settled(page);
    const excess = await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll("dialog")].map((it) => it.scrollWidth > it.clientWidth),
    );
    assert.deepEqual(excess, [false, false], hash.slice(0, 40));
  }
});
