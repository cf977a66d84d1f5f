"""Whichever way a bound points, no check comes out better for it."""

from hypothesis import given, seed, settings
from hypothesis import strategies as st

import frpcheck
from support.packs import BEAM, pack

SEVERITY = {"pass": 0, "incomplete": 1, "review": 2, "fail": 3}
FIGURES = {"C_E": ("0.6", "0.95"), "phi": ("0.5", "0.9"), "phi_v": ("0.6", "1"), "crack_width": ("0.01 in", "0.05 in")}
FIGURES |= {"cover_min": ("1 in", "2.5 in"), "f_fv": ("15 ksi", "40 ksi"), "l_d": ("12 in", "80 in")}
BEAMS = [
    {
        **BEAM,
        "id": f"B{n}{exposure}{end}",
        "w_L": f"{n} kip/ft",
        "exposure": exposure,
        "embedment": f"{end} in",
        "bars": bars,
    }
    for n, bars in ((1, "3 #5"), (2, "4 #8"), (4, "4 #8"))
    for exposure in ("interior", "earth")
    for end in (20, 90)
]
PLAIN = frpcheck.check({"members": BEAMS}).members
BOUNDS = st.tuples(st.sampled_from(sorted(FIGURES)), st.sampled_from(["at_least", "at_most"]), st.integers(0, 1))


@seed(1)
@settings(max_examples=8, deadline=None, database=None)
@given(st.lists(BOUNDS, min_size=1, max_size=4, unique_by=lambda bound: bound[0]))
def test_no_check_is_better_for_any_bounds(tmp_path_factory, bounds):
    rules = pack(tmp_path_factory.mktemp("b"), *({"gives": name, key: FIGURES[name][at]} for name, key, at in bounds))
    for before, after in zip(PLAIN, frpcheck.check({"members": BEAMS}, rules=rules).members, strict=True):
        now = {name: SEVERITY[check.status] for name, check in after.checks.items()}
        assert [name for name, check in before.checks.items() if now.get(name, 0) < SEVERITY[check.status]] == []
