"""Strategies for Hypothesis. They draw from the library's own generators, so they hold no rule.

They need Hypothesis, which the extra `bharat-idn[hypothesis]` installs.
"""

from hypothesis import strategies as st

from ._native import NearMiss, Policy, _near_miss, _valid_label, policy

__all__ = ["NearMiss", "near_misses", "valid_labels"]

# The generator makes each of its choices from a byte or two, and most labels need fewer than this.
_CHOICES = st.binary(min_size=128, max_size=128)
# Two of these say how many characters of the label to keep. Most keep all, and shrinking cuts from both sides.
_KEPT = st.integers(1, 100)
_DRAWS = st.tuples(_CHOICES, _KEPT, _KEPT)


def valid_labels(lang: str | Policy) -> st.SearchStrategy[str]:
    """Labels that the language accepts. `lang` is a tag such as "hi", or a policy."""
    own = _policy(lang)
    return _DRAWS.map(lambda draw: _valid_label(own, *draw))


def near_misses(lang: str | Policy) -> st.SearchStrategy[NearMiss]:
    """Labels that break one rule of the language and no other, each with its `rule` and `clause`."""
    own = _policy(lang)
    return _DRAWS.map(lambda draw: _near_miss(own, *draw))


def _policy(lang: str | Policy) -> Policy:
    own = lang if isinstance(lang, Policy) else policy(lang)
    # The first draw builds the policy's cases. That is done here, where Hypothesis does not count the time.
    _valid_label(own, b"", 1, 1)
    return own
