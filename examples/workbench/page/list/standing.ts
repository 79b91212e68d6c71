// Whether a name is free, in words. Only "free" is green, and only a register gives it.

import { type Child, h } from "../dom.js";
import type { Answer, Availability } from "../engine/protocol.js";
import { nameLink } from "../links.js";
import { all, number, sentence } from "../text.js";

export const AVAILABILITY: Record<Availability, { word: string; look: "good" | "bad" | "unsure" }> = {
  free: { word: "Free", look: "good" },
  taken: { word: "Taken", look: "bad" },
  "variant-of-taken": { word: "Variant of a taken name", look: "bad" },
  repeated: { word: "Repeated", look: "bad" },
  "variant-of-earlier": { word: "Variant of an earlier row", look: "bad" },
  unknown: { word: "Unknown", look: "unsure" },
  "not-found": { word: "Not found", look: "unsure" },
};

/** `file` is where the taken names come from. */
export function standing(answer: Answer, file: string): Child {
  const { availability, conflicts, has_more_conflicts, doubt, under } = answer;
  if (!availability) return null;
  const { word, look } = AVAILABILITY[availability];
  const places = conflicts.map((it) => [
    nameLink(it.name, "bare"),
    sentence(` in ${it.file}, line ${number(it.line)}`),
  ]);
  const unfound = ` in ${file}, which was only searched. This does not show that the name is free.`;
  return h(
    "p",
    { class: "standing" },
    h("b", { class: look }, word),
    conflicts.length > 0 && [availability.startsWith("variant") ? ": collides with " : " by ", all(places)],
    has_more_conflicts && ", and perhaps more",
    availability === "free" && sentence(`: no collision in ${file}`),
    under && sentence(`. It is under the taken name ${under}, whose holder alone can give it out.`),
    availability === "not-found" && sentence(unfound),
    doubt && sentence(`: nothing shows that it is free (${doubt}).`),
  );
}
