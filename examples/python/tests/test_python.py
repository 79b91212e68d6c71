"""The package behaves as a Python programmer expects."""

import doctest
import importlib.metadata
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_args

import bharat_idn
import pytest
from bharat_idn._native import _names

README = Path(__file__).resolve().parents[1] / "README.md"
HINDI = bharat_idn.policy("hi")
UNTYPED: Any = bharat_idn


def test_the_readmes_examples(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(README.parents[2])
    outcome = doctest.testfile(str(README), module_relative=False, encoding="utf-8")
    assert outcome.attempted > 0
    assert outcome.failed == 0


@pytest.mark.parametrize(("validator", "status"), [('bharat_idn.policy("hi").is_valid', 0), ("bool", 1)])
def test_the_readmes_suite_tells_a_right_validator_from_a_wrong_one(
    validator: str, status: int, tmp_path: Path
) -> None:
    [suite, _] = re.findall(r"```python\n(.*?)```", README.read_text("utf-8"), re.DOTALL)
    (tmp_path / "test_mine.py").write_text(re.sub(r"is_valid = .*", f"is_valid = {validator}", suite), "utf-8")
    run = subprocess.run([sys.executable, "-m", "pytest"], cwd=tmp_path, capture_output=True, check=False)
    assert (run.returncode, b"[hi:2.4 second-matra]" in run.stdout) == (status, bool(status))


@pytest.mark.parametrize("text", ["\ud800", "क\udfffा", "\ud83d\ude00", "😀क\0", "", "क" * 100_000], ids=range(6))
def test_any_text_is_rejected_and_can_be_cut(text: str) -> None:
    verdict = bharat_idn.check(text)
    assert (bool(verdict), verdict.input, verdict.ascii, verdict.keys) == (False, text, None, [])
    assert "valid=False" in repr(verdict)
    assert not HINDI.is_valid(text)
    calls: list[Callable[[str], object]] = [HINDI.parse, HINDI.variants, bharat_idn.CollisionIndex().query]
    for call in calls:
        with pytest.raises(bharat_idn.Rejected) as raised:
            call(text)
        assert raised.value.violations
    segments = HINDI.segments(text)
    assert "".join(it.text for it in segments) == text
    assert all(text[it.start : it.end] == it.text for it in segments)


def test_places_are_indexes_of_the_str() -> None:
    with pytest.raises(ValueError, match="hi:5") as raised:
        HINDI.parse("क\ud800ख😀")
    assert isinstance(raised.value, bharat_idn.Rejected)
    assert [(it.start, it.end) for it in raised.value.violations] == [(1, 2), (3, 4)]


def test_the_tree_is_typed() -> None:
    vowel, joined, digit = HINDI.parse("अंज़्मेंऽ1").aksharas
    assert isinstance(vowel.sequence, bharat_idn.VowelSequence)
    assert isinstance(joined.sequence, bharat_idn.ConsonantSequence)
    assert [(it.letter, it.nukta) for it in joined.sequence.cluster] == [("ज", "़"), ("म", None)]
    assert (joined.sequence.matra, joined.sequence.sign, joined.avagraha) == ("े", vowel.sequence.sign, "ऽ")
    assert (digit.sequence, digit.parts[0].class_name) == (None, "digit")

    space, five = HINDI.segments(" र्त्स्न्य")
    assert (space.kind, space.akshara, five.kind) == ("space", None, "long-cluster")
    assert five.akshara is not None
    assert (five.akshara.pattern, five.akshara.start) == ("CHCHCHCHC", 1)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: UNTYPED.check(b"abc"), TypeError),
        (lambda: UNTYPED.check("क", lang=1), TypeError),
        (lambda: UNTYPED.check("क", other_readings="sibling-limits"), TypeError),
        (lambda: UNTYPED.CollisionIndex("पता"), TypeError),
        (lambda: UNTYPED.CollisionIndex([1]), TypeError),
        (lambda: bharat_idn.CollisionIndex(["काा"]), bharat_idn.Rejected),
        (lambda: bharat_idn.check("क", lang="mr"), ValueError),
        (lambda: bharat_idn.policy("hi", other_readings=["five"]), ValueError),
        (lambda: bharat_idn.load_policy("no such file"), FileNotFoundError),
        (lambda: bharat_idn.load_policy(README), ValueError),
    ],
)
def test_a_wrong_call_raises_the_usual_exception(call: Callable[[], object], error: type[Exception]) -> None:
    with pytest.raises(error):
        call()


def test_the_wheel_has_its_types_and_notices() -> None:
    files = {file.name: file for file in importlib.metadata.files("bharat-idn") or []}
    assert {"py.typed", "_native.pyi"} <= files.keys()
    assert all(crate in files["NOTICES.txt"].read_text("utf-8") for crate in ["nom-supreme", "pyo3", "bharat-idn"])


def test_aksharas_are_the_syllables_among_the_segments() -> None:
    text = "शाळा\ud800, ગુજરાત 24 ि"
    segments = bharat_idn.segments(text)
    assert "".join(it.text for it in segments) == text
    assert [it.text for it in segments if it.akshara] == bharat_idn.aksharas(text) == ["शा", "ळा", "ગુ", "જ", "રા", "ત"]


def test_the_literal_types_have_the_librarys_names() -> None:
    literals = [bharat_idn.RuleName, bharat_idn.ClassName, bharat_idn.Basis]
    assert [set(get_args(literal)) for literal in literals] == [set(names) for names in _names()]
    kinds = {it.kind for it in bharat_idn.policy("pa").segments("ਕ ਸ੍ਤ੍ਰੀ ਤ੍ ਾ ੴ a1,₹")}
    assert kinds == set(get_args(bharat_idn.SegmentKind))


def test_the_usual_protocols() -> None:
    taken = bharat_idn.CollisionIndex(["पत्ता.co.in"], parents=["co.in"])
    assert [bool(taken.query(name)) for name in ["पता.co.in", "नदी.co.in"]] == [True, False]
    assert [name in taken for name in ["पत्ता.co.in", "पता.co.in", "काा", 1]] == [True, False, False, False]
    assert [it.text for it in HINDI.parse("हिन्दी")] == ["हि", "न्दी"]
    assert bharat_idn.__version__ == importlib.metadata.version("bharat-idn")
    with pytest.raises(TypeError, match="other_readings must be a collection"):
        bharat_idn.policy("hi", other_readings="sibling-limits")


def test_names_under_one_parent_share_no_key() -> None:
    one, other = (set(bharat_idn.check(name, parents=["co.in"]).keys) for name in ["पता.co.in", "नदी.co.in"])
    assert one
    assert one.isdisjoint(other)


def test_a_rejection_says_which_name_and_which_akshara() -> None:
    with pytest.raises(bharat_idn.Rejected, match="राा") as raised:
        bharat_idn.CollisionIndex(["पता", "\u095bराा"])
    assert (raised.value.input, raised.value.text) == ("\u095bराा", "ज\u093cराा")
    assert raised.value.violations[0].akshara == "राा"


def test_too_many_variants_need_a_limit() -> None:
    assert len(HINDI.variants("त" * 30, limit=10)) == 10
    with pytest.raises(ValueError, match="limit"):
        HINDI.variants("त" * 30)
