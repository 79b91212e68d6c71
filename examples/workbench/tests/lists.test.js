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

  await page.getByLabel("That contain").fill("xn--h2bl5");
  await shows(page, ".entries", /^पता.भारतvalid · line 1[^·]*$/);
  await page.getByLabel("That contain").fill("पत्ता");
  await shows(page, ".entries", /^पत्ता.भारत/);

  assert.equal(await saved(page, "Save as CSV"), command(["check", "--format", "csv"], NAMES));
  assert.equal(await saved(page, "Save as a report"), command(["check", "--format", "html"], NAMES));
  await page.locator(".entries a").first().click();
  assert.deepEqual(await texts(page, ".variants mark"), ["त्ता", "ता"]);
});

pageTest("a dropped zone file says whether a further name is taken", "#view=list", async (page) => {
  const zone = readFileSync(local("../manual/lists.in/bharat.zone"), "utf8");
  await drop(page, "bharat.zone", zone);
  await shows(page, "#collisions", "Read as a zone file: 2 names");
  assert.equal(await page.locator("#question").count(), 0);
  await drop(page, "bharat.zone", zone, "#taken-side");
  const answers = {
    "पता.भारत": "collides with पत्ता.भारत in bharat.zone, line 7",
    " सरकार.भारत ": "Taken by",
    "नदी.भारत": "Free: no collision in bharat.zone",
  };
  for (const [name, answer] of Object.entries(answers)) {
    await page.getByLabel("Is a further name taken?").fill(name);
    await shows(page, "output", answer);
  }
  await page.getByRole("radiogroup").getByText("Punjabi").click();
  await shows(page, "output", "Rejected");
});

pageTest("an error page gives no all-clear", "#view=list", async (page) => {
  await drop(page, "download.txt", readFileSync(local("../manual/lists.in/download.txt"), "utf8"));
  await shows(page, "#collisions", "may be incomplete");
  await drop(page, "download.txt", readFileSync(local("../manual/lists.in/download.txt"), "utf8"), "#taken-side");
  await page.getByLabel("Is a further name taken?").fill("नदी.भारत");
  await shows(page, "output", /Unknown.*download.txt, line 1: the file is a web page/);
});

pageTest("a table starts on the column with the names, and the next file starts afresh", "#view=list", async (page) => {
  await page.locator("#list-file").setInputFiles(local("../manual/check.in/applications.csv"));
  await shows(page, ".totals", "5 checked4 valid1 rejected");
  await shows(page, "#collisions", "4 names");
  assert.deepEqual(await texts(page, "#column option"), ["1: Applicant", "2: Domain"]);
  await page.locator("#column").selectOption("1");
  await shows(page, ".totals", /checked0 valid/);
  await drop(page, "next.csv", "1001;सरकार.भारत;\n1002;कीी.भारत;\n");
  await shows(page, ".totals", "2 checked1 valid1 rejected");
  await drop(page, "hindi.csv", "क्रम,डोमेन\n1,सरकार.भारत\n2,नदी.भारत\n3,पता.भारत\n");
  await shows(page, ".totals", "4 checked");
  await page.getByRole("switch", { name: "The first row is a header" }).check();
  await shows(page, ".totals", "3 checked3 valid");
  await shows(page, "#list-results .omitted", /line 1/i);
});

pageTest("a first row of names is never passed over", "#view=list", async (page) => {
  await drop(page, "day.csv", "किताब,भारत\nपता.भारत,1\nनदी.भारत,2\nसरकार.भारत,3\n");
  await shows(page, ".totals", "4 checked");
  await drop(page, "taken.csv", "पत्ता,1\nगंगा.भारत,2\nयमुना.भारत,3\n", "#taken-side");
  await shows(page, ".standing", "collides with पत्ता in taken.csv, line 1");
});

pageTest("nothing is free until the register's column is confirmed", "#view=list", async (page) => {
  const ascii = Array.from({ length: 150 }, (_, at) => `${at},name${at}.in,active\n`).join("");
  await page.locator("#pasted").fill("सरकार.भारत\nनदी.भारत");
  await drop(page, "taken.csv", `id,domain,status\n${ascii}150,सरकार.भारत,active\n`, "#taken-side");
  await shows(page, ".omitted", "until you confirm");
  await shows(page, ".entries", "नदी.भारत");
  assert.deepEqual((await texts(page, "#taken-start td")).slice(0, 5), ["id", "domain", "status", "0", "name0.in"]);
  assert.equal(await page.locator(".standing .good").count(), 0);
  await page.locator("#taken-column").selectOption("2");
  await shows(page, ".standings", "1 free");
  assert.deepEqual(await texts(page, ".standing b"), ["Taken", "Free"]);

  await drop(page, "next.csv", "1,सरकार.भारत\n2,गंगा.भारत\n", "#taken-side");
  await shows(page, ".standings", "1 not found");
  await page.getByRole("button", { name: "Yes, column 2 has the names" }).click();
  await shows(page, ".standings", "1 free");
});

pageTest("a pasted register may end in a label, but not in a cut name", "#view=list", async (page) => {
  await page.locator("#taken-pasted").fill("नदी.भारत\nसरकार.भा");
  await page.getByLabel("Is a further name taken?").fill("सरकार.भारत");
  await shows(page, "output", /Unknown|Not found/);
  await page.locator("#taken-pasted").fill("नदी\nगंगा");
  await shows(page, "output", "Free");
});

pageTest("a workbook is read, with a choice of sheet", "#view=list", async (page) => {
  for (const file of ["tests/names.xlsx", "tests/names.ods"]) {
    await page.locator("#list-file").setInputFiles(local(file));
    await shows(page, ".totals", "2 checked1 valid1 rejected");
    await page.locator("#sheet").selectOption("Older");
    await shows(page, ".totals", "3 checked3 valid");
  }
});

pageTest("applications are vetted against a register, as the command vets them", "#view=list", async (page) => {
  await page.locator("#list-file").setInputFiles(local("../manual/lists.in/today.csv"));
  await page.locator("#taken-file").setInputFiles(local("../manual/lists.in/bharat.zone"));
  await shows(page, ".standings", "1 free");
  assert.deepEqual(await texts(page, ".standing b"), ["Variant of a taken name", "Free", "Variant of an earlier row"]);
  const words = ["check", "--taken", "bharat.zone", "--file", "today.csv", "--column", "domain", "--format"];
  assert.equal(await saved(page, "Save as CSV"), command([...words, "csv"], "", local("../manual/lists.in")));
  assert.equal(await saved(page, "Save as a report"), command([...words, "html"], "", local("../manual/lists.in")));
  await page.getByRole("combobox", { name: "Show" }).selectOption("free");
  await shows(page, ".pager", "1 name");

  await drop(page, "export.json", '["पत्ता.भारत"]', "#taken-side");
  await shows(page, ".omitted", "export.json is no register");
  assert.equal((await texts(page, ".standing b"))[1], "Not found");
  assert.equal(await page.locator(".standing .good, .entries .accepted").count(), 0);
  assert.match(await saved(page, "Save as CSV"), /"not-found"/);
});

pageTest(
  "it starts empty, an example fills both sides, and a refused file leaves no list",
  "#view=list",
  async (page) => {
    await shows(page, "#list-results", "There is no list");
    await page.getByRole("button", { name: "Load an example" }).click();
    await shows(page, ".standings", "variant of a taken name");
    await page.locator("#taken-pasted").fill("");
    await page
      .locator("#list-file")
      .setInputFiles({ name: "huge.txt", mimeType: "", buffer: Buffer.alloc(50_000_001) });
    await shows(page, "#alerts", "Cannot read huge.txt");
    await shows(page, "#list-results", "There is no list");
  },
);

pageTest("JSON is searched, and its lines are not counted as names", "#view=list", async (page) => {
  await drop(page, "names.json", '[\n"पता.भारत",\n"पत्ता.भारत"\n]\n');
  await shows(page, "#collisions", "In names.json, 1 group");
  assert.equal(await page.locator(".totals").count(), 0);
});

pageTest("an endless row leaves the totals before it, and is named", "#view=list", async (page) => {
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
  await shows(page, "#study", "Type or paste a name");
  await page.goBack();
  await settled(page);
  await shows(page, ".totals", "100,000 checked90,000 valid10,000 rejected");
  await page.getByRole("combobox", { name: "Show" }).selectOption("rejected");
  await shows(page, ".pager", "1 to 25 of 10,000 names");
  await page.getByRole("button", { name: "Next" }).click();
  await shows(page, ".entries li:first-child", "line 251");
});
