// Where a list comes from: the box, or a file in its place.

import { utf8 } from "../../wasm/instance.js";
import type { Upload } from "../bench.js";
import { button, byId, fill, h } from "../dom.js";
import type { Layout } from "../engine/protocol.js";
import { langOf, number, sentence } from "../text.js";

const SAMPLE = `सरकार.भारत
पता.भारत
पत्ता.भारत
कुटंुब.भारत
शाळा.भारत
xn--j2bd4cyah0f.xn--h2brj9c
ગુજરાત.ભારત
અેકતા.ભારત
ਪੰਜਾਬ.ਭਾਰਤ
ਮੂਂਹ.ਭਾਰਤ
`;

/** A browser takes seconds to lay out a much longer text in the box. */
const MOST_IN_THE_BOX = 30_000;
const PAUSE_MS = 300;

export class Source {
  /** Counts the changes, so that a view can tell that its results are old. */
  edition = 0;
  readonly #box = byId("pasted", HTMLTextAreaElement);
  readonly #held = byId("held", HTMLElement);
  readonly #layout = byId("layout", HTMLSelectElement);
  readonly #column = byId("column", HTMLInputElement);
  #file: Upload | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: () => void) {
    this.#box.value = SAMPLE;
    this.#box.oninput = this.#column.oninput = () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#changed(), PAUSE_MS);
    };
    this.#box.onpaste = (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      const { value, selectionStart, selectionEnd } = this.#box;
      if (value !== SAMPLE && text.length <= MOST_IN_THE_BOX) return;
      event.preventDefault();
      // The sample is no part of anyone's list.
      this.paste(value === SAMPLE ? text : value.slice(0, selectionStart) + text + value.slice(selectionEnd));
    };
    this.#layout.onchange = () => this.#changed();
  }

  upload(): Upload {
    return this.#file ?? { name: "names", bytes: utf8(this.#box.value) };
  }

  layout(): Layout {
    const { value } = this.#layout;
    return value === "column"
      ? { column: this.#column.value }
      : value === "lines" || value === "zone"
        ? value
        : "guess";
  }

  paste(text: string): void {
    const fits = text.length <= MOST_IN_THE_BOX;
    if (fits) this.#box.value = text;
    this.hold(fits ? undefined : { name: "Pasted text", bytes: utf8(text) });
  }

  hold(file: Upload | undefined): void {
    const hadFocus = this.#box.parentElement?.contains(document.activeElement);
    this.#file = file;
    this.#box.hidden = file !== undefined;
    this.#held.hidden = file === undefined;
    if (file) {
      const size = h("p", { class: "remark" }, `${number(Math.ceil(file.bytes.length / 1000))} kB`);
      const remove = button("Remove", () => this.hold(undefined));
      fill(this.#held, h("div", {}, h("h2", {}, sentence(file.name)), size), remove);
    }
    if (hadFocus) (file ? this.#held : this.#box).focus();
    this.#changed();
  }

  #changed(): void {
    clearTimeout(this.#timer);
    byId("column-field", HTMLElement).hidden = this.#layout.value !== "column";
    this.#box.lang = langOf(this.#box.value);
    this.edition++;
    this.onChange();
  }
}
