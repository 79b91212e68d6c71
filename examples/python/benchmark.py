"""Times the package beside idna and regex, on the valid words of a list.

pip install . idna regex
python benchmark.py hi words.txt
"""

import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import bharat_idn
import idna
import regex

ROUNDS = 9
MOST_WORDS = 10_000


@dataclass
class Race:
    title: str
    ours: Callable[[str], object]
    theirs: Callable[[str], object]


def seconds(call: Callable[[str], object], words: list[str]) -> float:
    start = time.process_time()
    for word in words:
        call(word)
    return time.process_time() - start


def main(tag: str, path: str) -> None:
    policy, grapheme = bharat_idn.policy(tag), regex.compile(r"\X")
    valid = [word for word in Path(path).read_text("utf-8").split() if policy.is_valid(word)]
    words = valid[:: 1 + len(valid) // MOST_WORDS]
    print(f"{len(words)} words, idna {idna.__version__}, regex {regex.__version__}")
    for race in [
        Race("is_valid beside idna.encode", policy.is_valid, idna.encode),
        Race("check(...).ascii beside idna.encode", lambda word: bharat_idn.check(word).ascii, idna.encode),
        Race(r"aksharas beside \X", bharat_idn.aksharas, grapheme.findall),
        Race(r"segments beside \X", lambda word: [it.text for it in bharat_idn.segments(word)], grapheme.findall),
    ]:
        rounds = [(seconds(race.ours, words), seconds(race.theirs, words)) for _ in range(ROUNDS)]
        ours, theirs = (min(times) / len(words) * 1e6 for times in zip(*rounds, strict=True))
        print(f"{race.title}: {ours:.2f} µs and {theirs:.2f} µs, {theirs / ours:.3g} times as fast")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
