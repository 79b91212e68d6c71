// A draft's repertoire as keys, for those who have no keyboard for its script.

import { utf8 } from "../../wasm/instance.js";
import { state } from "../address.js";
import type { Bench } from "../bench.js";
import { button, byId, type Child, fill, h, showTheField } from "../dom.js";
import { type Draft, RULESET } from "../engine/protocol.js";
import { glyphs, hex } from "../text.js";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -1, ArrowDown: 1 };

export class Letters {
  readonly #panel = byId("letters", HTMLElement);
  #draft: Draft | undefined;
  #keys: HTMLButtonElement[] = [];
  #turn = 0;

  constructor(
    private readonly bench: Bench,
    private readonly field: HTMLInputElement,
    private readonly onType: () => void,
  ) {
    const toggle = byId("show-letters", HTMLButtonElement);
    toggle.onclick = () => {
      this.#panel.hidden = !this.#panel.hidden;
      toggle.ariaExpanded = String(!this.#panel.hidden);
      if (!this.#panel.hidden) showTheField();
      void this.#dim();
    };
    for (const type of ["click", "input", "keyup"]) {
      field.addEventListener(type, () => this.#dim());
    }
    this.#panel.addEventListener("keydown", (event) => this.#move(event));
  }

  show(lang: string | null | undefined): void {
    const draft = this.bench.policyOf(lang) ?? this.#draft ?? this.bench.catalogue.languages[0];
    if (draft && draft !== this.#draft) this.#build(draft);
    void this.#dim();
  }

  #build(draft: Draft): void {
    this.#draft = draft;
    const letters = draft.classes.flatMap(({ class: className, term, members }) =>
      members.map(({ character, name }) => {
        const key = this.#key(glyphs(character, draft.tag), character, `${term}: ${name}`, className);
        key.title += `, U+${hex(character)}`;
        return key;
      }),
    );
    this.#keys = [...letters, this.#key(".", ".", "Dot", "dash"), this.#key("⌫", "", "Delete", "dash")];
    this.#keys[0]?.setAttribute("tabindex", "0");
    const caption = `The ${draft.name} repertoire. A dim key cannot lead to a valid name from here.`;
    fill(
      this.#panel,
      h("p", { class: "caption" }, caption, " Choose another language below to get its letters."),
      h("p", { id: "dim", hidden: true }, "It cannot lead to a valid name from here."),
      h("div", { class: "keys", role: "toolbar", "aria-label": `${draft.name} letters` }, this.#keys),
    );
  }

  /** A key with no text deletes. */
  #key(face: Child, text: string, label: string, className: string): HTMLButtonElement {
    const id = `key-${text ? hex(text) : "delete"}`;
    const key = button(face, () => this.#type(text), { id, title: label, class: className, "aria-label": label });
    key.value = text;
    key.tabIndex = -1;
    // The caret stays in the field.
    key.onmousedown = (event) => event.preventDefault();
    return key;
  }

  /** What a key replaces. */
  #selection(): { start: number; end: number } {
    const { value, selectionStart, selectionEnd } = this.field;
    return { start: selectionStart ?? value.length, end: selectionEnd ?? value.length };
  }

  #type(text: string): void {
    const { start, end } = this.#selection();
    const deleted = text || start < end ? "" : ([...this.field.value.slice(0, start)].at(-1) ?? "");
    this.field.setRangeText(text, start - deleted.length, end, "end");
    this.onType();
  }

  async #dim(): Promise<void> {
    const turn = ++this.#turn;
    if (this.#panel.hidden || !this.#draft) return;
    const typed = this.field.value.slice(0, this.#selection().start);
    const judge = {
      lang: this.bench.isDraft(this.#draft.tag) ? this.#draft.tag : RULESET,
      otherReadings: state().otherReadings,
    };
    const next = await this.bench.quick.ask("next", judge, utf8(typed));
    if (turn !== this.#turn) return;
    for (const key of this.#keys) {
      const isDim = key.classList.toggle("dim", key.value !== "" && !next.includes(key.value));
      // The key still works, so that a person can see why the name is then rejected.
      if (isDim) key.setAttribute("aria-describedby", "dim");
      else key.removeAttribute("aria-describedby");
    }
  }

  /** The keys are one stop for Tab, and the arrows move among them. */
  #move(event: KeyboardEvent): void {
    const from = this.#keys.find((key) => key === event.target);
    const [at, step] = [from ? this.#keys.indexOf(from) : 0, STEPS[event.key]];
    if (!from || !step) return;
    const row = this.#keys.filter((key) => key.offsetTop === this.#keys[0]?.offsetTop).length;
    const to = this.#keys[at + step * (/Up|Down/.test(event.key) ? row : 1)] ?? from;
    event.preventDefault();
    from.tabIndex = -1;
    to.tabIndex = 0;
    to.focus();
  }
}
