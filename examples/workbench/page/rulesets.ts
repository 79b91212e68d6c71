// The loaded ruleset, and the comparison of two sides.

import type { Bytes } from "../wasm/instance.js";
import { link, type State } from "./address.js";
import type { Bench } from "./bench.js";
import { announce, byId, type Child, changes, fill, h } from "./dom.js";
import type { Engine } from "./engine/engine.js";
import { RULESET } from "./engine/protocol.js";
import { save } from "./files.js";
import { nameLink } from "./links.js";
import type { Source } from "./list/source.js";
import { failure, notices, sentence } from "./text.js";

export class RulesetsView {
  readonly #a = byId("side-a", HTMLSelectElement);
  readonly #b = byId("side-b", HTMLSelectElement);
  readonly #countWords = byId("count-words", HTMLInputElement);
  readonly #save = byId("save-comparison", HTMLButtonElement);
  readonly #results = byId("comparison", HTMLElement);
  readonly #isNewRuleset = changes();
  readonly #isNew = changes();
  #engine: Engine | undefined;

  constructor(
    private readonly bench: Bench,
    private readonly words: Source,
    onChange: () => void,
  ) {
    this.#a.onchange = this.#b.onchange = this.#countWords.onchange = onChange;
  }

  async show({ view, otherReadings }: State): Promise<void> {
    byId("our-readings", HTMLElement).hidden = otherReadings.length === 0;
    if (this.#isNewRuleset(this.bench.edition)) this.#offer();
    const list = this.words.upload();
    const [a, b, counts] = [this.#a.value, this.#b.value, this.#countWords.checked && list];
    this.#countWords.disabled = !list;
    fill(byId("words", HTMLElement), sentence(`Count the words of ${list?.name ?? "the list (there is none)"}`));
    const counted = byId("counted", HTMLElement);
    counted.hidden = !counts;
    if (counts) fill(counted, sentence(`The counts of words come from ${counts.name}.`));
    if (view !== "rulesets" || !this.#isNew(a, b, counts ? this.words.edition : null, this.bench.edition)) return;
    this.#engine?.stop();
    const engine = this.bench.start();
    this.#engine = engine;
    this.#save.hidden = true;
    this.#results.ariaBusy = "true";
    fill(this.#results, h("label", { class: "card working" }, "Searching for differences…", h("progress")));
    const request = { compare: { a, b, layout: counts ? this.words.layout : null } };
    try {
      const report = await engine.write(request, counts ? counts.bytes : undefined);
      fill(this.#results, sections(report));
      const sides = [a, b].map((side) =>
        this.bench
          .nameOf(side)
          .toLowerCase()
          .replace(/\.[^.]*$/, ""),
      );
      this.#save.onclick = () => save(`comparison-${sides.join("-")}.html`, report);
      this.#save.hidden = false;
    } catch (error) {
      fill(this.#results, failure(error));
    }
    engine.stop();
    this.#results.ariaBusy = "false";
    announce(this.#results.querySelector(".finding, .failure")?.textContent ?? "");
  }

  #offer(): void {
    for (const select of [this.#a, this.#b]) {
      select.replaceChildren(...this.bench.judges().map(({ tag, name }) => new Option(name, tag)));
    }
    const { ruleset } = this.bench;
    this.#a.value = ruleset?.about.draft ?? "hi";
    this.#b.value = ruleset ? RULESET : "sa";
    if (!ruleset) return;
    const { description, warnings } = ruleset.about;
    fill(
      byId("ruleset", HTMLElement),
      h("h2", {}, sentence(ruleset.name)),
      h("p", { class: "remark" }, sentence(`${description}.`)),
      notices(warnings.map((warning) => `warning: ${warning}`)),
      h(
        "p",
        { class: "actions" },
        link({ view: "name", lang: RULESET }, "button", "Judge a name by it"),
        link({ view: "list", lang: RULESET }, "button", "Judge the list by it"),
      ),
    );
  }
}

/** The library's own report. It has escaped all that came from a file, and it shares this page's style sheet. */
function sections(report: Bytes): Child {
  const page = new DOMParser().parseFromString(new TextDecoder().decode(report), "text/html");
  for (const example of Array.from(page.querySelectorAll(".pair bdi:not(:has(.unseen))"))) {
    example.replaceWith(nameLink(example.textContent.replace(/^◌/, ""), "bare"));
  }
  return Array.from(page.querySelectorAll("main > section"));
}
