// Starts the library, and joins the views to the address and to the files that arrive.

import { unpack } from "../wasm/module.js";
import { follow, go, link, type State, state, VIEWS } from "./address.js";
import { Bench } from "./bench.js";
import { byId, fill } from "./dom.js";
import { ExplanationSheet, LICENCES } from "./explanation.js";
import { onChoose, onDrop, read } from "./files.js";
import { Languages } from "./languages.js";
import { Source } from "./list/source.js";
import { ListView } from "./list/view.js";
import { NameView } from "./name/view.js";
import { Readings } from "./readings.js";
import { RulesetsView } from "./rulesets.js";
import { failure, notice } from "./text.js";
import { offerVectors } from "./vectors.js";

const TITLES: Record<State["view"], string> = { name: "One name", list: "A list", rulesets: "Rulesets" };

const alerts = byId("alerts", HTMLElement);

function start(bench: Bench): void {
  const refresh = () => go({});
  const [languages, readings] = [new Languages(bench), new Readings(bench)];
  const source = new Source("", "the pasted list", refresh);
  const register = new Source("taken-", "the pasted register", refresh);
  const sheet = new ExplanationSheet(bench);
  const name = new NameView(bench, {
    onStudy(study) {
      sheet.judged = study?.parse.language ?? null;
      languages.showOutcomes(study?.outcomes ?? []);
      readings.showDeciding(study?.check.readings ?? []);
    },
    onLines(text) {
      source.paste(text);
      go({ view: "list" });
      byId("list-results", HTMLElement).focus({ preventScroll: true });
    },
  });
  const views = [name, new ListView(bench, source, register), new RulesetsView(bench, source, refresh)];
  const parts = [frame(), languages, readings, ...views, sheet];
  offerVectors(bench);

  fill(byId("licences", HTMLElement), link({ clause: LICENCES }, "", "Licences"));

  /** A file that goes to no list is a ruleset or a policy file. */
  const take = async (file: File, list?: Source) => {
    try {
      const upload = await read(file);
      if (list) list.hold(upload);
      else await bench.loadRuleset(upload);
      go({ view: list ? "list" : "rulesets" });
    } catch (error) {
      // No answer may come from the list before it.
      list?.hold(undefined);
      fill(alerts, failure(error, `Cannot read ${file.name}`));
    }
    scrollTo({ top: 0 });
  };
  onChoose("list-file", (file) => take(file, source));
  onChoose("taken-file", (file) => take(file, register));
  onChoose("ruleset-file", (file) => take(file));
  onDrop(async ([file, ...more], target) => {
    if (!file || more.length > 0) return fill(alerts, failure("drop one file at a time"));
    const { view } = state();
    const isOnTheRegister = target instanceof Node && byId("taken-side", HTMLElement).contains(target);
    const isARuleset = view === "rulesets" || (view === "name" && (await saysItIsARuleset(file)));
    await take(file, isARuleset ? undefined : isOnTheRegister ? register : source);
  });

  follow(bench, (now, problems) => {
    fill(
      alerts,
      problems.map((problem) => notice(problem)),
    );
    for (const part of parts) void part.show(now);
  });
  byId("bench", HTMLElement).hidden = false;
}

/** The view of one name takes no file, so there the file decides: by .toml, an `lgr` element or a first line with U+. */
async function saysItIsARuleset(file: File): Promise<boolean> {
  // Without its zero bytes, the ASCII in UTF-16 reads as UTF-8.
  const head = (await file.slice(0, 1 << 18).text()).replaceAll("\0", "").replace(/^\uFFFD+/, "");
  const first = head.split(/[\r\n]/).find((line) => /^\s*[^#\s]/.test(line)) ?? "";
  return file.name.endsWith(".toml") || /<(\w+:)?lgr[\s>]/.test(head) || /^\s*U\+[\dA-F]{4}/i.test(first);
}

/** The links to the views, and which one is shown. */
function frame(): { show(state: State): void } {
  const links = VIEWS.map((view) => link({ view }, "", TITLES[view]));
  fill(byId("views", HTMLElement), links);
  return {
    show({ view, name }) {
      for (const [at, anchor] of links.entries()) anchor.ariaCurrent = VIEWS[at] === view ? "page" : null;
      for (const part of Array.from(document.querySelectorAll<HTMLElement>("[data-views]"))) {
        part.hidden = !part.dataset.views?.split(" ").includes(view);
      }
      document.title = `${(view === "name" && name.slice(0, 60)) || TITLES[view]} · Domain name workbench`;
    },
  };
}

try {
  start(await Bench.open(await unpack()));
} catch (error) {
  fill(alerts, failure(error, "This page could not start, and may need a newer browser"));
}
