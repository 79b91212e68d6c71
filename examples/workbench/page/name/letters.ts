// A draft's repertoire as keys, for those who have no keyboard for its script.

import type { Bench } from "../bench.js";
import { button, byId, fill, h } from "../dom.js";
import type { Draft, Letter } from "../engine/protocol.js";
import { glyphs, hex } from "../text.js";

export class Letters {
  readonly #panel = byId("letters", HTMLElement);
  #draft: Draft | undefined;

  constructor(
    private readonly bench: Bench,
    private readonly field: HTMLInputElement,
    private readonly onType: () => void,
  ) {
    const toggle = byId("show-letters", HTMLButtonElement);
    toggle.onclick = () => {
      this.#panel.hidden = !this.#panel.hidden;
      toggle.ariaExpanded = String(!this.#panel.hidden);
    };
  }

  show(lang: string | null | undefined): void {
    const drafts = this.bench.catalogue.languages;
    const draft = drafts.find(({ tag }) => tag === lang) ?? this.#draft ?? drafts[0];
    if (!draft || draft === this.#draft) return;
    this.#draft = draft;
    const keys = draft.classes.map((group) =>
      group.members.map((letter) => this.#key(letter, group.class, `${group.term}: ${letter.name}`)),
    );
    fill(
      this.#panel,
      h("p", { class: "caption" }, `The ${draft.name} repertoire. Choose another language below to get its letters.`),
      h("div", { class: "keys" }, keys),
    );
  }

  #key({ character }: Letter, className: string, label: string): HTMLElement {
    const type = () => {
      const end = this.field.value.length;
      this.field.setRangeText(character, this.field.selectionStart ?? end, this.field.selectionEnd ?? end, "end");
      this.onType();
    };
    const [id, title] = [`key-${hex(character)}`, `${label}, U+${hex(character)}`];
    const key = button(glyphs(character, this.#draft?.tag), type, { id, title, class: className, "aria-label": label });
    // The caret stays in the field.
    key.onmousedown = (event) => event.preventDefault();
    return key;
  }
}
