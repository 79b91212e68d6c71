// The field for one name, and all that follows from it.

import { utf8 } from "../../wasm/instance.js";
import { go, link, type State } from "../address.js";
import type { Bench } from "../bench.js";
import { announce, byId, changes, fill, h } from "../dom.js";
import type { Study } from "../engine/protocol.js";
import { failure, glyphs, langOf } from "../text.js";
import { Letters } from "./letters.js";
import { codePoints, tree } from "./tree.js";
import { variants } from "./variants.js";
import { headline, verdict } from "./verdict.js";

const EXAMPLES = [
  { name: "केन्द्र.भारत", caption: "look-alikes" },
  { name: "कुटंुब", caption: "a slip" },
  { name: "ਇੱਜ਼ਤ.ਭਾਰਤ", caption: "contested" },
  { name: "વિદ્વાન.ભારત", caption: "Gujarati" },
  { name: "संस्कृतम्.भारतम्", caption: "Sanskrit" },
];

/** Typing without so long a pause is one step for Back. */
const PAUSE_MS = 1500;

export interface NameEvents {
  /** With nothing if there is no verdict. */
  onStudy(study: Study | undefined): void;
  /** Several lines were pasted, which the field would join without a word. */
  onLines(text: string): void;
}

export class NameView {
  readonly #field = byId("name", HTMLInputElement);
  readonly #results = byId("study", HTMLElement);
  readonly #isNew = changes();
  readonly #letters: Letters;
  #typed: { name: string; at: number } | undefined;
  #turn = 0;

  constructor(
    private readonly bench: Bench,
    private readonly events: NameEvents,
  ) {
    this.#letters = new Letters(bench, this.#field, () => this.#type());
    this.#field.addEventListener("input", (event) => {
      // The Latin letters that an input method has yet to turn into its script are no name.
      const isProvisional = event instanceof InputEvent && event.isComposing && /[a-z]/i.test(event.data ?? "");
      if (!isProvisional) this.#type();
    });
    this.#field.addEventListener("compositionend", () => this.#type());
    this.#field.onpaste = (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (!/[\r\n]/.test(text.trim())) return;
      event.preventDefault();
      events.onLines(text);
    };
    const chips = EXAMPLES.map(({ name, caption }) =>
      link({ name, lang: null, otherReadings: [] }, "chip", glyphs(name), " ", h("span", { class: "remark" }, caption)),
    );
    fill(byId("examples", HTMLElement), h("span", { class: "remark" }, "Try"), chips);
  }

  async show({ view, name, lang, otherReadings }: State): Promise<void> {
    if (name !== this.#typed?.name) this.#typed = undefined;
    if (!this.#isNew(view, name, lang, otherReadings, this.bench.edition)) return;
    const turn = ++this.#turn;
    this.#results.ariaBusy = String(view === "name");
    if (view !== "name") return this.events.onStudy(undefined);
    // Setting the value would move the caret, and end an input method's work.
    if (this.#field.value !== name && !this.#typed) this.#field.value = name;
    try {
      const study = name ? await this.bench.quick.ask("name", { lang, otherReadings }, utf8(name)) : undefined;
      if (turn === this.#turn) this.#present(study, lang);
    } catch (error) {
      this.events.onStudy(undefined);
      fill(this.#results, failure(error));
    }
    if (turn === this.#turn) this.#results.ariaBusy = "false";
  }

  #type(): void {
    const goesOn = this.#typed && performance.now() - this.#typed.at < PAUSE_MS;
    this.#typed = { name: this.#field.value, at: performance.now() };
    go({ name: this.#field.value }, goesOn ? "replaceState" : "pushState");
  }

  #present(study: Study | undefined, chosen: string | null): void {
    this.events.onStudy(study);
    // Every language has the digits and the hyphen, so they do not say whose keys to show.
    const hasALetter = study?.characters.some(({ role }) => role && role.class !== "digit" && role.class !== "dash");
    this.#letters.show(chosen ?? (hasALetter ? study?.parse.language : null));
    if (!study) {
      fill(
        this.#results,
        h("p", { class: "card empty" }, "Type or paste a name, or try an example above. Its verdict appears here."),
      );
      return;
    }
    this.#field.lang = langOf(study.check.text, study.parse.language);
    this.#field.ariaInvalid = String(!study.check.valid && !study.is_unfinished);
    fill(this.#results, verdict(this.bench, study, chosen), variants(study), tree(study), codePoints(study));
    announce(headline(this.bench, study, chosen).join(". "));
  }
}
