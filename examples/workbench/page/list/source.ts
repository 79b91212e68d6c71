// Where a list comes from: the box, or a file in its place.

import { type Bytes, utf8 } from "../../wasm/instance.js";
import type { Upload } from "../bench.js";
import { button, byId, fill, h } from "../dom.js";
import { type Choices, KINDS, type Layout } from "../engine/protocol.js";
import { langOf, number, sentence } from "../text.js";
import { firstRows } from "./first-rows.js";

/** A browser takes seconds to lay out a much longer text in the box. */
const MOST_IN_THE_BOX = 30_000;
const PAUSE_MS = 300;
const UNCHOSEN: Layout = { kind: "guess", sheet: null, column: null, header: null };

export class Source {
  /** Counts the changes, so that a view can tell that its results are old. */
  edition = 0;
  layout = UNCHOSEN;
  readonly #box: HTMLTextAreaElement;
  readonly #held: HTMLElement;
  readonly #kind: HTMLSelectElement;
  readonly #sheet: HTMLSelectElement;
  readonly #column: HTMLSelectElement;
  readonly #start: HTMLElement;
  #file: Upload | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `prefix` starts the ids of its elements, and `pastedName` is what answers call the text in its box. */
  constructor(
    prefix: string,
    private readonly pastedName: string,
    private readonly onChange: () => void,
  ) {
    this.#box = byId(`${prefix}pasted`, HTMLTextAreaElement);
    this.#held = byId(`${prefix}held`, HTMLElement);
    this.#kind = byId(`${prefix}layout`, HTMLSelectElement);
    this.#sheet = byId(`${prefix}sheet`, HTMLSelectElement);
    this.#column = byId(`${prefix}column`, HTMLSelectElement);
    this.#start = byId(`${prefix}start`, HTMLElement);
    this.#box.oninput = () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#choose({ ...this.layout, column: null }), PAUSE_MS);
    };
    this.#box.onpaste = (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      const { value, selectionStart, selectionEnd } = this.#box;
      if (text.length <= MOST_IN_THE_BOX) return;
      event.preventDefault();
      this.paste(value.slice(0, selectionStart) + text + value.slice(selectionEnd));
    };
    this.#kind.onchange = () => this.#choose({ ...UNCHOSEN, kind: KINDS[this.#kind.selectedIndex] ?? "guess" });
    this.#sheet.onchange = () =>
      this.#choose({ ...this.layout, sheet: this.#sheet.value || null, column: null, header: null });
    this.#column.onchange = () => this.#choose({ ...this.layout, column: Number(this.#column.value) });
  }

  /** There is none if the box is empty. */
  upload(): Upload | undefined {
    const { value } = this.#box;
    return this.#file ?? (value.trim() ? { name: this.pastedName, bytes: bytesOf(value) } : undefined);
  }

  /** Shows the sheets, the columns and the first rows that the library has found. */
  offer(choices: Choices | null): void {
    const sheets = choices?.sheets ?? [];
    const columns = choices?.captions.map((caption, at) => new Option(`${at + 1}: ${caption}`, String(at + 1))) ?? [];
    this.#sheet.replaceChildren(
      new Option("The first with names", ""),
      ...[...sheets].sort().map((it) => new Option(it)),
    );
    this.#sheet.value = this.layout.sheet ?? "";
    this.#column.replaceChildren(...columns);
    this.#column.value = String(choices?.column ?? "");
    this.#sheet.parentElement?.toggleAttribute("hidden", sheets.length === 0);
    this.#column.parentElement?.toggleAttribute("hidden", columns.length === 0);
    fill(
      this.#start,
      choices && firstRows(choices, this.#start.id, (change) => this.#choose({ ...this.layout, ...change })),
    );
  }

  paste(text: string): void {
    const fits = text.length <= MOST_IN_THE_BOX;
    this.hold(fits ? undefined : { name: this.pastedName, bytes: bytesOf(text) }, fits ? text : "");
  }

  /** What was there before is gone, and so is all that was chosen for it. */
  hold(file: Upload | undefined, text = ""): void {
    const hadFocus = this.#box === document.activeElement || this.#held.contains(document.activeElement);
    this.#file = file;
    this.#box.value = text;
    this.#box.hidden = file !== undefined;
    this.#held.hidden = file === undefined;
    if (file) {
      const size = h("p", { class: "remark" }, `${number(Math.ceil(file.bytes.length / 1000))} kB`);
      const remove = button("Remove", () => this.hold(undefined));
      fill(this.#held, h("div", {}, h("h2", {}, sentence(file.name)), size), remove);
    }
    if (hadFocus) (file ? this.#held : this.#box).focus();
    this.#kind.value = UNCHOSEN.kind;
    this.layout = UNCHOSEN;
    this.offer(null);
    this.#choose(UNCHOSEN);
  }

  #choose(layout: Layout): void {
    clearTimeout(this.#timer);
    this.layout = layout;
    this.#box.lang = langOf(this.#box.value);
    this.edition++;
    this.onChange();
  }
}

/**
 * A person who types a last label does not end its line, so we do. A last line with a dot is left as it is, because it
 * may have been cut off in its top level, and then the library must see that.
 */
function bytesOf(pasted: string): Bytes {
  return utf8(/^[^.。．｡]+$/.test(pasted.slice(pasted.lastIndexOf("\n") + 1)) ? `${pasted}\n` : pasted);
}
