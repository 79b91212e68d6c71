// What every view shares: the library, what it offers, and the ruleset that has been loaded.

import type { Bytes } from "../wasm/instance.js";
import { Engine } from "./engine/engine.js";
import { type About, type Catalogue, type Draft, RULESET } from "./engine/protocol.js";

export interface Upload {
  name: string;
  bytes: Bytes;
}

export class Bench {
  /** For questions that are answered at once. Long work takes an engine of its own. */
  quick: Engine;
  ruleset: (Upload & { about: About }) | undefined;
  /** Counts the rulesets that have been loaded, so that a view can tell that its results are old. */
  edition = 0;

  private constructor(
    private readonly wasm: ArrayBuffer,
    quick: Engine,
    readonly catalogue: Catalogue,
  ) {
    this.quick = quick;
  }

  static async open(wasm: ArrayBuffer): Promise<Bench> {
    const engine = new Engine(wasm);
    return new Bench(wasm, engine, await engine.ask("catalogue", null));
  }

  /** A new engine that knows the ruleset. The caller stops it. */
  start(): Engine {
    const engine = new Engine(this.wasm);
    if (this.ruleset) void engine.ask("readRuleset", this.ruleset.name, this.ruleset.bytes);
    return engine;
  }

  /** If the file is refused, the ruleset before it stays. */
  async loadRuleset(file: Upload): Promise<void> {
    let spare = new Engine(this.wasm);
    try {
      this.ruleset = { ...file, about: await spare.ask("readRuleset", file.name, file.bytes) };
      this.edition++;
      [this.quick, spare] = [spare, this.quick];
    } finally {
      spare.stop();
    }
  }

  /** The drafts, and then the ruleset. */
  judges(): { tag: string; name: string }[] {
    return [...this.catalogue.languages, ...(this.ruleset ? [{ tag: RULESET, name: this.ruleset.name }] : [])];
  }

  nameOf(tag: string): string {
    return this.judges().find((judge) => judge.tag === tag)?.name ?? this.policyOf(tag)?.name ?? tag;
  }

  /** A draft, or the loaded policy file by its own tag or by `RULESET`. */
  policyOf(tag: string | null | undefined): Draft | undefined {
    const own = this.ruleset?.about.policy;
    if (own && (tag === RULESET || tag === own.tag)) return own;
    return this.catalogue.languages.find((draft) => draft.tag === tag);
  }

  isDraft(tag: string): boolean {
    return this.catalogue.languages.some((draft) => draft.tag === tag);
  }
}
