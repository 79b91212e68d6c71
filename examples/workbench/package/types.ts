// The keys are those of the command's JSON. Keys may be added, and none is renamed or removed.

export type LanguageTag = "hi" | "sa" | "mai" | "gu" | "pa";
export type LanguageName = "Hindi" | "Sanskrit" | "Maithili" | "Gujarati" | "Punjabi";

/** A place where a careful reader of the drafts could decide otherwise. */
export type Reading =
  | "mai-final-halant"
  | "mai-halant-ends-label"
  | "hi-five-consonants"
  | "sibling-limits"
  | "variant-limit-counts-sites"
  | "proposed-cctld"
  | "pa-addak-plain-consonant"
  | "pa-addak-after-syllable"
  | "pa-tippi-one-way";

export interface Options {
  /** Without it, a name is valid if any of the five languages admits it. */
  lang?: LanguageTag | LanguageName | Lowercase<LanguageName> | undefined;
  /** The contested readings whose other side is taken. */
  otherReadings?: readonly Reading[] | undefined;
}

export interface CheckOptions extends Options {
  /** Reject input that is not in NFC. Otherwise it is normalised. */
  strict?: boolean | undefined;
}

export interface VariantsOptions extends Options {
  /** The most variants to list: 1,000 unless given. */
  limit?: number | undefined;
}

/** What every result has. Test `valid` to get at `unicode` and `ascii`. */
export type Verdict = Valid | Rejected;

interface Judged {
  /** The text as given. */
  input: string;
  /** What was judged: the input in NFC, with `.` for dots and A-labels decoded. */
  text: string;
  /** Whether NFC changed the input. */
  normalized: boolean;
  /** The languages that admit it. */
  languages: LanguageTag[];
  /** Why it is rejected, under the language that comes closest. */
  violations: Violation[];
  notes: Note[];
  /** The readings whose other side was taken, if any were. */
  other_readings?: Reading[];
}

export interface Valid extends Judged {
  valid: true;
  /** The name as U-labels. */
  unicode: string;
  /** The name as A-labels. */
  ascii: string;
}

export interface Rejected extends Judged {
  valid: false;
  unicode?: undefined;
  ascii?: undefined;
}

/**
 * `stated`: the draft says so. `derived`: it follows from several clauses. `decided`: the draft is silent, and this
 * is our decision. `rfc`: an RFC says so. `ruleset`: an RFC 7940 ruleset does, which only the command and the page run.
 */
export type Basis = "stated" | "derived" | "decided" | "rfc" | "ruleset";

export interface Violation {
  /** Such as `hi:2.4`: the Hindi draft, §2, rule 4. */
  clause: string;
  /** Such as `second-matra`. A rule has one name in every language. */
  rule: string;
  /** A sentence in English, whose wording may change. */
  message: string;
  /** In code points of `text`, from 0: a place in `[...text]`. */
  start: number;
  /** The code point after the last. */
  end: number;
  /** The same fault's clauses in sibling drafts. */
  also: string[];
  basis: Basis;
  /** Where the grammar stood, if it could go no further. */
  expected?: Expected;
  /** The clause of the production that could not go on there, such as `pa:1.4`. */
  production?: string;
}

export interface Expected {
  nonterminal: "IDN-label" | "sequence" | "consonant-sequence" | "vowel-sequence";
  /** What the ABNF allows next. */
  classes: CharacterClass[];
  /** Whether the label could have ended instead. */
  end: boolean;
}

export interface Note {
  /** Such as `normalized` or `look-alike`. */
  note: string;
  message: string;
}

export type CheckResult = Verdict & {
  /** The contested readings whose other side would flip this verdict. */
  readings: Reading[];
  /** Up to three valid spellings, best first. */
  suggestions: string[];
};

export type ParseResult = Verdict & {
  /** The first language that admits it, or the closest. */
  language: LanguageTag | null;
  /** Their texts join to a valid name. A rejected one has none. */
  aksharas: Item[];
  /** For a rejected name: what the grammar reads, and the faults between. Their texts join to `text`. */
  partial?: Item[];
};

export type VariantsResult = Verdict & {
  /** The first language that admits it, or the closest. */
  language: LanguageTag | null;
  /** What a valid name shares with its variants, in that language. Its form is stable. */
  index?: string;
  /** Strings to store under a unique index. Equal names and variants share one. A rejected name has none. */
  keys: string[];
  /** Whether two names that share a key are sure to be equal or variants. */
  keys_are_exact: boolean;
  /** Without the name itself. */
  variants: Variant[];
  /** True if the list may be incomplete. */
  truncated: boolean;
};

export interface Variant {
  unicode: string;
  ascii: string;
}

/** An akshara, or what stands between aksharas. */
export interface Item {
  text: string;
  /** In the drafts' notation, such as `CHCM`. */
  pattern: string;
  kind: "consonant-sequence" | "vowel-sequence" | "digit" | "dash" | "dot" | "host" | "fault";
  /** In code points of the verdict's `text`, from 0. */
  start: number;
  end: number;
  parts: Part[];
  /** The typed tree. A dot, a host label and a fault have none. */
  element?: LabelElement;
}

/** One code point of an akshara. */
export interface Part {
  class: CharacterClass;
  character: string;
  /** Such as `U+0915`. */
  code_point: string;
  /** Its name in Unicode. */
  name: string;
}

export type CharacterClass =
  | "consonant"
  | "vowel"
  | "matra"
  | "anusvara"
  | "chandrabindu"
  | "visarga"
  | "modifier"
  | "avagraha"
  | "halant"
  | "nukta"
  | "addak"
  | "digit"
  | "dash";

export type LabelElement = { sequence: Sequence } | { digit: string } | "dash";

export interface Sequence {
  body: { consonant: ConsonantSequence } | { vowel: VowelSequence };
  avagraha: string | null;
}

export interface ConsonantSequence {
  addak: string | null;
  /** The consonants, which halants join. */
  cluster: { letter: string; nukta: string | null }[];
  tail: { halant: string } | { sign: Sign } | { matra: { matra: string; sign: Sign | null } } | null;
}

export interface VowelSequence {
  vowel: string;
  sign: Sign | null;
}

export type Sign = { anusvara: string } | { chandrabindu: string } | { visarga: string } | { modifier: string };

/** "unfinished" is not valid, but more typing can make it so. No more typing can help "dead". */
export type Prefix = "valid" | "unfinished" | "dead";

/** A syllable, or a run of other text. `start` and `end` are indexes of the string that was cut. */
export interface Segment {
  text: string;
  kind: SegmentKind;
  start: number;
  end: number;
  /** Null if it is no syllable. */
  syllable: Syllable | null;
}

/** "other-shape" is a syllable with a mark out of place, and "stray-mark" is a mark with no syllable. */
export type SegmentKind =
  | "akshara"
  | "other-shape"
  | "stray-mark"
  | "outside-repertoire"
  | "other-script"
  | "digit"
  | "space"
  | "punctuation"
  | "other";

export interface Syllable {
  /** The text in NFC, without joiners and without the marks that the tree lacks, such as a Vedic accent. */
  spelling: string;
  /** Such as "CHCM". */
  pattern: string;
  sequence: Sequence;
}
