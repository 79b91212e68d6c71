// A list's run, from the progress bar to the files to save.

import type { State } from "../address.js";
import type { Bench } from "../bench.js";
import { announce, button, byId, type Child, changes, fill, h } from "../dom.js";
import type { Engine } from "../engine/engine.js";
import type { Overview } from "../engine/protocol.js";
import { save } from "../files.js";
import { counted, failure, notice, notices, number } from "../text.js";
import { collisions } from "./collisions.js";
import { Rows } from "./rows.js";
import type { Source } from "./source.js";
import { byClause, totals } from "./totals.js";

export class ListView {
  readonly #results = byId("list-results", HTMLElement);
  readonly #isNew = changes();
  #engine: Engine | undefined;

  constructor(
    private readonly bench: Bench,
    private readonly source: Source,
  ) {}

  async show({ view, lang, otherReadings }: State): Promise<void> {
    if (view !== "list" || !this.#isNew(lang, otherReadings, this.source.edition, this.bench.edition)) return;
    this.#engine?.stop();
    const engine = this.bench.start();
    this.#engine = engine;
    const { name, bytes } = this.source.upload();
    this.#results.ariaBusy = "true";
    fill(this.#results, h("div", { class: "card" }, progress(engine, "Checking the names")));
    try {
      const request = { judge: { lang, otherReadings }, layout: this.source.layout() };
      const overview = await engine.ask("readList", request, bytes);
      const rows = new Rows(this.bench, engine, overview);
      await rows.show();
      fill(this.#results, this.#present(engine, overview, rows, name));
      announce(`${number(overview.valid)} valid, ${number(overview.rejected)} rejected`);
    } catch (error) {
      fill(this.#results, failure(error));
    }
    this.#results.ariaBusy = "false";
  }

  #present(engine: Engine, overview: Overview, rows: Rows, name: string): Child {
    const names = overview.valid + overview.rejected;
    const stop = `The totals are only of the first ${counted(names, "name")}. Reading stopped at ${overview.stop}.`;
    return [
      overview.stop && notice(stop, "failure"),
      // The command's flag is the page's setting.
      notices(overview.notices.map((text) => text.replace("with --column", "under “Read it as”"))),
      totals(overview),
      names > 0 && !overview.stop && saving(engine, name),
      byClause(this.bench, overview, (tally) => rows.only(tally)),
      collisions(engine, overview),
      names > 0 && rows.element,
    ];
  }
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
