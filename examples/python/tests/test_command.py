"""The package answers as the command does. BHARAT_IDN is the command's path."""

import json
import os
import subprocess
from pathlib import Path

import bharat_idn
import pytest

TAGS = ["hi", "sa", "mai", "gu", "pa"]
OURS = Path(__file__).parents[2] / "manual" / "policies.in" / "ours.toml"


def command(*words: str, names: list[str] | None = None) -> list[str]:
    text = "".join(f"{name}\n" for name in names or [])
    run = subprocess.run([os.environ["BHARAT_IDN"], *words], input=text.encode(), capture_output=True, check=False)
    assert run.returncode in (0, 1), run.stderr
    return run.stdout.decode().split("\n")[:-1]


def answers(*words: str, names: list[str]) -> list[dict[str, object]]:
    lines = [json.loads(line) for line in command(*words, "--format", "json", "--file-format", "exact", names=names)]
    return [{key: value for key, value in line.items() if key != "line"} for line in lines]


@pytest.mark.parametrize("tag", TAGS)
def test_verdicts_on_the_vectors(tag: str) -> None:
    vectors = bharat_idn.policy(tag).vectors()
    assert [vector.to_json() for vector in vectors] == command("policy", tag, "--format", "vectors")

    # A pipe cannot carry a line end within a name.
    labels = [vector.label for vector in vectors if not {"\n", "\r"} & set(vector.label)]
    for label, expected in zip(labels, answers("check", "--lang", tag, "--keys", names=labels), strict=True):
        verdict = bharat_idn.check(label, tag)
        assert json.loads(verdict.to_json()) | {"keys": verdict.keys, "keys_are_exact": True} == expected
        for key in ["input", "valid", "unicode", "ascii", "text", "normalized", "languages", "suggestions", "readings"]:
            assert getattr(verdict, key) == expected.get(key)
        for found, keys in zip(verdict.violations, json.loads(verdict.to_json())["violations"], strict=True):
            assert all(getattr(found, key) == keys[key] for key in ["clause", "rule", "message", "start", "end"])


@pytest.mark.parametrize("tag", TAGS)
def test_trees_and_variants_on_the_vectors(tag: str) -> None:
    policy = bharat_idn.policy(tag)
    vectors = policy.vectors()
    assert all(policy.is_valid(vector.label) == vector.valid for vector in vectors)

    valid = [vector for vector in vectors if vector.valid]
    for vector, expected in zip(valid, answers("parse", "--lang", tag, names=[it.label for it in valid]), strict=True):
        tree = policy.parse(vector.label)
        assert json.loads(tree.to_json()) == expected
        assert [vector.label[it.start : it.end] for it in tree.aksharas] == vector.aksharas
        assert policy.variants(vector.label) == vector.variants


def test_a_policy_file_and_other_readings() -> None:
    ours = bharat_idn.load_policy(OURS, other_readings=["hi-five-consonants"])
    names = ["शाळा.भारत", "कार्त्स्न्य", "ॐ"]
    verdicts = [bharat_idn.check(name, ours) for name in names]
    assert [verdict.valid for verdict in verdicts] == [True, True, False]
    expected = answers("check", "--policy", str(OURS), "--other-reading", "hi-five-consonants", names=names)
    assert [json.loads(verdict.to_json()) for verdict in verdicts] == expected


def test_a_registry_file() -> None:
    folder = Path(__file__).parents[2] / "manual" / "registry.in"
    zone = bharat_idn.load_registry(folder / "bharat.toml")
    rows = [line.split(",") for line in (folder / "today.csv").read_text(encoding="utf-8").splitlines()[1:]]
    flags = ["--registry", str(folder / "bharat.toml"), "--file", str(folder / "today.csv"), "--column", "domain"]
    lines = command("check", *flags, "--lang-column", "language", "--keys", "--format", "json")
    for (lang, name), standing, line in zip(rows, zone.vet((name, lang) for lang, name in rows), lines, strict=True):
        expected = json.loads(line)
        assert (zone.check(name, lang).keys, standing.availability) == (expected["keys"], expected["availability"])
        assert [it.language for it in standing.conflicts] == [it["language"] for it in expected["conflicts"]]
        assert bool(standing) == (expected["availability"] == "free")
    with pytest.raises(ValueError, match=r"line \d: there is no key"):
        bharat_idn.load_registry(folder / "marathi.toml")
