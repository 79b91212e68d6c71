"""The strategies keep their promises, and shrink."""

import re
import subprocess
import sys
from pathlib import Path

import bharat_idn
import pytest
from bharat_idn.strategies import near_misses, valid_labels
from hypothesis import find, given, settings
from hypothesis import strategies as st

README = Path(__file__).resolve().parents[1] / "README.md"
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=60)


@pytest.mark.parametrize("tag", ["hi", "sa", "mai", "gu", "pa"])
@SEEDED
@given(data=st.data())
def test_each_draw_keeps_its_promise(tag: str, data: st.DataObject) -> None:
    policy, miss = bharat_idn.policy(tag), data.draw(near_misses(tag))
    assert policy.is_valid(data.draw(valid_labels(policy)))
    with pytest.raises(bharat_idn.Rejected) as raised:
        policy.parse(miss.label)
    assert {it.rule for it in raised.value.violations} == {miss.rule}
    assert raised.value.violations[0].clause == miss.clause


def test_a_near_miss_shrinks_to_the_syllable_at_fault() -> None:
    miss = find(near_misses("hi"), lambda it: it.rule == "second-matra", settings=settings(SEEDED, max_examples=2000))
    assert len(bharat_idn.aksharas(miss.label)) == 1


def test_the_readmes_suite_finds_its_bug_in_a_short_label(tmp_path: Path) -> None:
    [_, suite] = re.findall(r"```python\n(.*?)```", README.read_text("utf-8"), re.DOTALL)
    (tmp_path / "test_mine.py").write_text(suite, "utf-8")
    command = [sys.executable, "-X", "utf8", "-m", "pytest", "--hypothesis-seed=1"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    [label] = set(re.findall("label='(.*ऽ.*)',", run.stdout.decode()))
    assert len(bharat_idn.policy("hi").parse(label)) == 1
