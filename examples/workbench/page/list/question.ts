// Whether one more name is taken. What was typed stays while the list or the language changes.

import { utf8 } from "../../wasm/instance.js";
import { type Child, fill, h } from "../dom.js";
import type { Engine } from "../engine/engine.js";
import type { Answer } from "../engine/protocol.js";
import { clauseLink } from "../links.js";
import { failure, langOf, sentence } from "../text.js";
import { standing } from "./standing.js";

export class Question {
  readonly #field = h("input", { id: "question", class: "indic", spellcheck: "false", autocapitalize: "none" });

  /** `register` names the file that the engine looks in. */
  about(engine: Engine, register: string): HTMLElement {
    const [field, reply] = [this.#field, h("output")];
    const ask = async () => {
      const name = field.value.trim();
      field.lang = langOf(name);
      const asked = name && engine.ask("taken", null, utf8(name)).then((it) => answer(it, register), failure);
      const content = await asked;
      if (field.value.trim() === name) fill(reply, content);
    };
    field.oninput = ask;
    void ask();
    const label = h("label", {}, h("span", { class: "caption" }, "Is a further name taken?"), field);
    return h("div", { class: "toolbar" }, label, reply);
  }
}

function answer(it: Answer, register: string): Child {
  const [fault] = it.violations;
  if (!fault) return standing(it, register);
  return h(
    "p",
    {},
    h("b", { class: "bad" }, "Rejected"),
    " by ",
    clauseLink(fault.clause),
    ": ",
    sentence(fault.message),
  );
}
