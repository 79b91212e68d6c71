import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { drop, held, pageTest, paste, saved, settled, shows, texts } from "./page.js";
import { command, local } from "./support.js";

const NAMES = "पता.भारत\nकीी\n<b>काा</b>\nxn--h2baq6f7c.xn--h2brj9c\n=1+1\nਪੰਜਾਬ\n";

pageTest("lines pasted into the name's field are a list, with totals, filters and collisions", "", async (page) => {
  await paste(page, "#name", NAMES);
  await shows(page, ".totals", "6 checked3 valid3 rejected");
  assert.match(await held(page), /view=list/);
  assert.deepEqual(await texts(page, ".groups bdi"), ["पता.भारत", "पत्ता.भारत"]);
  assert.equal(await page.locator(".entries bdi b").count(), 0);

  await page.getByRole("button", { name: /that hi:2.4 rejects/ }).click();
  await shows(page, ".pager", /^[12] names?$/);
  assert.equal((await texts(page, ".entries .status"))[0], "rejected · line 2");
  await page.getByRole("combobox", { name: "Show" }).selectOption("valid");
  await page.getByLabel("That contain").fill("xn--h2baq6f7c");
  await shows(page, ".entries", /^पत्ता.भारतvalid · line 4[^·]*$/);

  assert.equal(await saved(page, "Save as CSV"), command(["check", "--format", "csv"], NAMES));
  assert.equal(await saved(page, "Save as a report"), command(["check", "--format", "html"], NAMES));
  await page.locator(".entries a").first().click();
  assert.deepEqual(await texts(page, ".variants mark"), ["त्ता", "ता"]);
});

pageTest("a dropped zone file says whether a further name is taken", "", async (page) => {
  await drop(page, "bharat.zone", readFileSync(local("../lists.in/bharat.zone"), "utf8"));
  await shows(page, "#collisions", "Read as a zone file: 2 names");
  const answers = { "पता.भारत": "Collides with पत्ता.भारत", "सरकार.भारत": "Taken by", "नदी.भारत": "No collision" };
  for (const [name, answer] of Object.entries(answers)) {
    await page.getByLabel("Is a further name taken?").fill(name);
    await shows(page, "output", answer);
  }
});

pageTest("an error page gives no all-clear", "", async (page) => {
  await drop(page, "download.txt", readFileSync(local("../lists.in/download.txt"), "utf8"));
  await shows(page, "#collisions", "may be incomplete");
  await page.getByLabel("Is a further name taken?").fill("नदी.भारत");
  await shows(page, "output", "Unknown");
});

pageTest("a chosen table is read by its column, and a wrong column is named", "#view=list", async (page) => {
  await page.locator("#list-file").setInputFiles(local("../command.in/applications.csv"));
  await shows(page, "#list-results .omitted", "choose a column under “Read it as”");
  await page.getByLabel("Read it as").selectOption("column");
  await page.getByLabel("Column, by").fill("name");
  await shows(page, ".failure", 'There is no column "name"');
  await page.getByLabel("Column, by").fill("domain");
  await shows(page, ".totals", "5 checked4 valid1 rejected");
  await page.getByRole("radiogroup").getByText("Punjabi").click();
  await shows(page, ".totals", /5 checked[01] valid/);
});

pageTest("an endless row leaves the totals before it, and is named", "#view=list", async (page) => {
  await page.getByLabel("Read it as").selectOption("column");
  await drop(page, "cut.csv", `पता.भारत,1\n${"# a remark\n".repeat(5)}नदी.भारत,2\n${"x".repeat(2 ** 21)}\n`);
  await shows(page, ".failure", /only of the first 2 names.*line 8: the row is over the limit/);
  await shows(page, "#collisions", "may be incomplete");
  assert.deepEqual(await texts(page, "summary"), ["2 further notices"]);
  assert.equal((await texts(page, ".entries > li")).length, 2);
  assert.equal(await page.getByRole("button", { name: "Save as CSV" }).count(), 0);
});

pageTest("100,000 pasted names show progress, and the page goes on working", "#view=list", async (page) => {
  const names = Array.from({ length: 100_000 }, (_, at) => `${at % 10 ? "नदी" : "कीी"}${at}.भारत`);
  const reading = page.waitForFunction(() => {
    const share = document.querySelector("progress")?.value ?? 0;
    return share > 0 && share < 0.9;
  });
  await paste(page, "#pasted", names.join("\n"));
  await reading;
  await page.getByRole("link", { name: "One name" }).click();
  await shows(page, ".verdict h2", "Valid");
  await page.goBack();
  await settled(page);
  await shows(page, ".totals", "100,000 checked90,000 valid10,000 rejected");
  await page.getByRole("combobox", { name: "Show" }).selectOption("rejected");
  await shows(page, ".pager", "1 to 25 of 10,000 names");
  await page.getByRole("button", { name: "Next" }).click();
  await shows(page, ".entries li:first-child", "line 251");
});
