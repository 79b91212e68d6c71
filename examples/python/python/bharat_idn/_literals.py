"""The values that some attributes can have, so that a type checker catches a misspelt one."""

from typing import Literal

RuleName = Literal[
    "repertoire",
    "leading-mark",
    "misplaced-halant",
    "second-sign",
    "second-matra",
    "matra-after-vowel",
    "sign-combination",
    "double-hyphen",
    "modifier-after-halant",
    "after-addak",
    "syntax",
    "nukta-base",
    "after-final-halant",
    "cluster-limit",
    "identical-consonants",
    "variant-limit",
    "tippi",
    "halant-partner",
    "addak-position",
    "cctld",
    "not-nfc",
    "label-length",
    "name-length",
    "input-length",
    "a-label",
    "empty-label",
    "host-label",
    "nothing-to-check",
    "url",
    "email-address",
    "encoding",
    "lost-text",
    "empty-cell",
    "modifier-opens-syllable",
    "error-cell",
    "damaged-row",
    "damaged-record",
    "escaped",
    "extra-text",
    "uncovered-script",
    "numeric-tld",
    "ruleset",
    "not-a-whole-name",
    "idna",
    "unknown-language",
    "outside-registry",
    "only-in",
]
"""What a name can get wrong."""

ClassName = Literal[
    "consonant",
    "vowel",
    "matra",
    "anusvara",
    "chandrabindu",
    "visarga",
    "modifier",
    "avagraha",
    "halant",
    "nukta",
    "addak",
    "digit",
    "dash",
]
"""The class of a character."""

Basis = Literal["stated", "derived", "rfc", "ruleset", "copy", "decided", "evidence", "table"]
"""Whose rule it is."""

SegmentKind = Literal[
    "akshara",
    "long-cluster",
    "other-shape",
    "stray-mark",
    "outside-repertoire",
    "other-script",
    "digit",
    "space",
    "punctuation",
    "other",
]
"""What a piece of running text is."""
