"""Objects that cross threads and processes."""

import multiprocessing
import pickle
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import bharat_idn
import pytest

MANUAL = Path(__file__).resolve().parents[2] / "manual"
HINDI = bharat_idn.policy("hi")


def values() -> list[object]:
    ours = bharat_idn.load_policy(MANUAL / "policies.in" / "ours.toml", other_readings=["hi-five-consonants"])
    zone = bharat_idn.load_registry(MANUAL / "registry.in" / "bharat.toml")
    label = ours.parse("अंज़्मेंऽ1")
    rejected = bharat_idn.check("काा\ud800.example", strict=True, parents=["example"])
    [standing] = zone.vet([("बँक.भारत", "mai")])
    return [
        *[HINDI, bharat_idn.policy("hi", other_readings=["sibling-limits"]), ours, zone, label, *label],
        *[rejected, rejected.violations[0], bharat_idn.check("शाळा", ours), zone.check("शाळा.भारत", "mr")],
        *[*ours.segments("ळा, \ud800"), *bharat_idn.segments("अ॒ગુ"), HINDI.vectors()[0], standing, *standing.conflicts],
        *[bharat_idn.CollisionIndex(["पता"]).query("पत्ता"), *bharat_idn.check("पता.example").notes],
    ]


def test_values_compare_hash_and_pickle_as_values() -> None:
    once = values()
    assert len(set(once)) == len(once)
    for value, again in zip(once, values(), strict=True):
        for same in [again, pickle.loads(pickle.dumps(value))]:
            assert (same, hash(same), repr(same)) == (value, hash(value), repr(value))
            for attribute in ["keys", "sequence", "akshara"]:
                assert getattr(same, attribute, None) == getattr(value, attribute, None)
        assert value != "another type"


def test_a_process_pool_gives_results_and_rejections() -> None:
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as pool:
        assert list(pool.map(HINDI.is_valid, ["का", "काा"])) == [True, False]
        assert pool.submit(bharat_idn.check, "भारत").result().ascii == "xn--h2brj9c"
        with pytest.raises(bharat_idn.Rejected) as raised:
            pool.submit(HINDI.parse, "काा").result()
    assert (raised.value.text, raised.value.violations[0].clause) == ("काा", "hi:2.4")


def test_threads_share_an_index() -> None:
    taken, verdict = bharat_idn.CollisionIndex(), bharat_idn.check("काा")

    def work(thread: int) -> None:
        for number in range(300):
            assert taken.add(f"पता{thread}-{number}")
            assert taken.query(f"पत्ता{thread}-{number}")
            assert verdict.suggestions == ["का"]
            for call in [taken.add, taken.query]:
                with pytest.raises(bharat_idn.Rejected):
                    call("काा")

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(work, range(4)))
    finally:
        sys.setswitchinterval(interval)
    assert len(taken) == 1200
