// A list's run, from the progress bar to the files to save.

import type { State } from "../address.js";
import type { Bench, Upload } from "../bench.js";
import { announce, button, byId, type Child, changes, fill, h } from "../dom.js";
import type { Engine } from "../engine/engine.js";
import type { AboutRegister, Judge } from "../engine/protocol.js";
import { save } from "../files.js";
import { asSentence, counted, failure, notice, notices, number, sentence } from "../text.js";
import { collisions } from "./collisions.js";
import { Question } from "./question.js";
import { Rows } from "./rows.js";
import type { Source } from "./source.js";
import { byClause, totals } from "./totals.js";

const DOCUMENT =
  "It is JSON or XML, so its names were searched for and not checked one by one. For that, give a list or a table.";

const EXAMPLE = {
  applications: `सरकार.भारत
पता.भारत
नदी.भारत
कुटंुब.भारत
शाळा.भारत
xn--j2bd4cyah0f.xn--h2brj9c
ગુજરાત.ભારત
અેકતા.ભારત
ਪੰਜਾਬ.ਭਾਰਤ
ਮੂਂਹ.ਭਾਰਤ
`,
  register: "सरकार.भारत\nपत्ता.भारत\nગુજરાત.ભારત\n",
};

export class ListView {
  readonly #results = byId("list-results", HTMLElement);
  readonly #isNew = changes();
  readonly #question = new Question();
  #engine: Engine | undefined;

  constructor(
    private readonly bench: Bench,
    private readonly applications: Source,
    private readonly register: Source,
  ) {}

  async show({ view, lang, otherReadings }: State): Promise<void> {
    const editions = [this.applications, this.register, this.bench].map(({ edition }) => edition);
    if (view !== "list" || !this.#isNew(lang, otherReadings, editions)) return;
    this.#engine?.stop();
    const engine = this.bench.start();
    this.#engine = engine;
    this.#results.ariaBusy = "true";
    fill(this.#results, h("div", { class: "card" }, progress(engine, "Checking the names")));
    const content = await this.#run(engine, { lang, otherReadings }).catch(failure);
    fill(this.#results, content);
    this.#results.ariaBusy = "false";
  }

  async #run(engine: Engine, judge: Judge): Promise<Child> {
    const [list, taken] = [this.applications.upload(), this.register.upload()];
    const failing = (name: string) => (error: Error) => {
      throw new Error(`Cannot read ${name}: ${error.message}`);
    };
    const { name: file, bytes } = list ?? { name: "", bytes: new Uint8Array() };
    const reading = taken && { file: taken.name, applications: file, judge, layout: this.register.layout };
    const about = reading && (await engine.ask("readRegister", reading, taken.bytes).catch(failing(taken.name)));
    this.register.offer(about?.choices ?? null);
    const { layout } = this.applications;
    const overview = await engine.ask("readList", { file, judge, layout }, bytes).catch(failing(file));
    this.applications.offer(overview.choices);
    if (!list && !taken) return this.#nothingYet();
    const against = taken && about && [registerNotice(taken, about), this.#question.about(engine, taken.name)];
    if (!list) return against;

    const rows = new Rows(this.bench, engine, overview, (taken ?? list).name);
    await rows.show();
    const names = overview.valid + overview.rejected;
    const stop = `The totals are only of the first ${counted(names, "name")}. Reading stopped at ${overview.stop}.`;
    announce(`${number(overview.valid)} valid, ${number(overview.rejected)} rejected`);
    return [
      against,
      h("p", { class: "origin" }, "Results for ", h("b", {}, sentence(list.name))),
      overview.stop && notice(stop, "failure"),
      notices(overview.notices),
      overview.is_a_document ? notice(DOCUMENT) : totals(overview),
      names > 0 && !overview.stop && saving(engine, list.name),
      byClause(this.bench, overview, (tally) => rows.only(tally)),
      collisions(overview, list.name),
      names > 0 && rows.element,
    ];
  }

  #nothingYet(): Child {
    const load = () => {
      this.register.paste(EXAMPLE.register);
      this.applications.paste(EXAMPLE.applications);
    };
    const advice = h("p", {}, "There is no list. Paste one, or choose a file.");
    return h("div", { class: "card empty" }, advice, button("Load an example", load));
  }
}

function registerNotice({ name }: Upload, { survey, flaw, notices: remarks, choices }: AboutRegister): Child {
  const search = `${name} is no register, so it is only searched, and no name is called free.`;
  return [
    h("p", { class: "origin" }, "Taken names from ", h("b", {}, sentence(name)), `, ${survey}.`),
    notices(remarks.map((remark) => `In the register: ${remark}`)),
    choices?.is_proposed && notice("No name is called free until you confirm the register's column above."),
    flaw && notice(`${search} ${asSentence(flaw)}`),
  ];
}

function progress(engine: Engine, label: string): HTMLElement {
  const bar = h("progress", { value: "0" });
  engine.onProgress = (share) => {
    bar.value = share;
  };
  return h("label", { class: "working" }, `${label}…`, bar);
}

function saving(engine: Engine, name: string): HTMLElement {
  const status = h("div");
  const saver = (label: string, format: "csv" | "html") =>
    button(label, async () => {
      fill(status, progress(engine, "Writing"));
      try {
        save(`${name.replace(/\.[^.]*$/, "")}-checked.${format}`, await engine.write({ save: format }));
        fill(status);
      } catch (error) {
        fill(status, failure(error));
      }
    });
  return h("div", { class: "actions" }, saver("Save as CSV", "csv"), saver("Save as a report", "html"), status);
}
