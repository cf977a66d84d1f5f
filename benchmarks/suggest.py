"""How often `suggest` finds the least change, and what it costs.

    python benchmarks/suggest.py [--members N] [--compared N] [--seed N]

The members are those of `frpcheck init`, with their loads, depths and bars varied at random. Some are compared with
trying every combination of the same options. Then all are timed, against checking the same design.
"""

import argparse
import random
import re
import time
from collections import Counter
from functools import partial

import numpy as np

from frpcheck.api import evaluate_files
from frpcheck.basics.data import data_folder
from frpcheck.basics.yamltree import read_yaml
from frpcheck.evaluation.status import FAIL
from frpcheck.review.suggest.bench import Bench
from frpcheck.review.suggest.cases import member_search
from frpcheck.review.suggest.followers import with_followers
from frpcheck.review.suggest.least_change import suggest
from frpcheck.review.suggest.live_load import live_loads
from frpcheck.review.suggest.options import Catalogue
from frpcheck.review.suggest.ranges import load_ranges

MOST_COMBINATIONS = 150_000
LOADS = ("w_D", "w_L", "q_D", "q_L", "M_u", "V_u", "P_u", "V_punch")


def varied_design(count, seed, units="US"):
    path = data_folder("rules") / "reading" / "starters.yaml"
    tree, chance = read_yaml(path.read_text(encoding="utf-8"), str(path), []), random.Random(seed)

    def typed(fields):
        return {name: value[units == "SI"] if isinstance(value, list) else value for name, value in fields.items()}

    def scaled(text, factor, pattern=r"^-?[\d.]+", digits=2):
        return re.sub(pattern, lambda found: f"{round(float(found[0]) * factor, digits):g}", text, count=1)

    members = []
    for number in range(count):
        kind = chance.choice(["beam", "beam", *tree["starters"]])
        member, heavier = {**typed(tree["starters"][kind]), "type": kind, "id": f"M{number}"}, chance.uniform(1, 5)
        for name, text in member.items():
            if name in LOADS:
                member[name] = scaled(text, heavier * chance.uniform(0.7, 1.3))
            elif name == "h":
                member[name] = scaled(text, chance.uniform(0.75, 1.1), digits=0)
            elif name.endswith(("bars", "stirrups", "ties")) and "@" in text:
                member[name] = scaled(text, chance.uniform(1, 2), r"(?<=@ )[\d.]+", 0)
        members.append(member)
    return {"format": 1, "units": units, "defaults": typed(tree["shared"]), "members": members}


def exhaustive(search, found):
    """Whether any combination that is no deeper than the one found clears the same failures for less."""
    found = found if found.clears.any() else None
    wanted = found.clears if found else search.goal.failures
    spans = [
        np.arange(slot.options.data.size if not (found and slot.is_depth) else found.candidates[0, place] + 1)
        for place, slot in enumerate(search.slots)
    ]
    if np.prod([float(span.size) for span in spans]) > MOST_COMBINATIONS:
        return "too many to try"
    candidates = np.array(np.meshgrid(*spans)).reshape(len(spans), -1).T
    sound = []
    for some in np.array_split(candidates, len(candidates) // 10_000 + 1):
        tried = search.judged(some, (yield search.trials(some)))
        sound += map(tuple, tried.cost[~(tried.broken | tried.unmet & wanted).any(axis=1) & ~tried.refused])
    if not found:
        return "missed" if sound else "none, rightly"
    own = tuple(search.cost(found.candidates[:1])[0])
    return "least" if own[:3] == min(sound)[:3] else "deeper than need be" if own[0] > min(sound)[0] else "more bar"


def compared(evaluation):
    tally, ranges = Counter(), load_ranges(evaluation.design.units)
    for group in evaluation.groups:
        bench = Bench(group)
        catalogue = Catalogue(bench, ranges)
        adjust = partial(with_followers, bench, ranges, catalogue.fields)
        failing = np.flatnonzero(np.any([check.status == FAIL for check in group.checks.values()], axis=0))
        searches = [member_search(catalogue, member, evaluation.decisions) for member in failing.tolist()]
        answers = bench.run([search.run() for search in searches], adjust)
        pairs = [pair for pair in zip(searches, answers, strict=True) if pair[0].seen]
        tally.update(bench.run([exhaustive(*pair) for pair in pairs], adjust))
    return tally


def timed(work):
    start = time.process_time()
    return work(), time.process_time() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    for name, default in (("members", 400), ("compared", 100), ("seed", 1)):
        parser.add_argument(f"--{name}", type=int, default=default)
    options = parser.parse_args()
    print("Against every combination:", dict(compared(evaluate_files(varied_design(options.compared, options.seed)))))
    design = varied_design(options.members, options.seed)
    evaluation, checking = timed(lambda: evaluate_files(design))
    suggestions, searching = timed(lambda: suggest(evaluation))
    loads, loading = timed(lambda: live_loads(evaluation))
    print(f"Checking {options.members} members: {checking:.2f} s of processor time")
    print(f"Suggesting for {len(suggestions)}: {searching:.1f} s, {searching / checking:.0f} times as long", end=" ")
    print(dict(Counter(suggestion.outcome for suggestion in suggestions)))
    print(f"Live loads of {len(loads)}: {loading:.1f} s, {loading / checking:.0f} times as long")


if __name__ == "__main__":
    main()
