// A switch for each contested reading.

import type { Reading } from "../package/types.js";
import { link, type State, switchReading } from "./address.js";
import type { Bench } from "./bench.js";
import { byId, fill, h } from "./dom.js";
import { RULESET } from "./engine/protocol.js";
import { sentence } from "./text.js";

export class Readings {
  readonly #switches;

  constructor(private readonly bench: Bench) {
    // Those of one language stand together.
    const place = (languages: string[]) =>
      languages.length > 1 ? -1 : bench.catalogue.languages.findIndex(({ tag }) => tag === languages[0]);
    const readings = [...bench.catalogue.readings].sort((a, b) => place(a.languages) - place(b.languages));
    this.#switches = readings.map(({ name, other }) => {
      const input = h("input", { type: "checkbox", role: "switch", "aria-describedby": `${name}-other` });
      input.onchange = () => switchReading(name);
      const flag = h("strong", { class: "flag", hidden: true }, "Decides this verdict");
      const why = link({ clause: name }, "", "Why?");
      why.ariaLabel = `Why ${name} is contested`;
      const item = h(
        "li",
        {},
        h("label", {}, input, h("code", {}, name)),
        h("p", {}, h("span", { id: `${name}-other` }, flag, h("b", {}, "If on: "), sentence(other)), " ", why),
      );
      return { name, item, input, flag };
    });
    fill(
      byId("readings", HTMLElement),
      this.#switches.map(({ item }) => item),
    );
  }

  show(state: State): void {
    for (const { name, input } of this.#switches) {
      input.checked = state.otherReadings.includes(name);
      // A reading is of a draft, and does not bear on a ruleset.
      input.disabled = state.lang === RULESET && !this.bench.policyOf(RULESET);
    }
  }

  showDeciding(deciding: Reading[]): void {
    for (const { name, item, flag } of this.#switches) {
      flag.hidden = !item.classList.toggle("deciding", deciding.includes(name));
    }
  }
}
