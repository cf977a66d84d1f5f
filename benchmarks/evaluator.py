"""Rows per second of the evaluator, OpenFisca and zen-engine on the twelve formulas in `twelve/`.

    pip install -e ".[peers]" && python benchmarks/evaluator.py

The peers get the pack's formulas with the units struck out. Loading rules is not timed, and all answers are compared.
"""

import re
import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.table import Input, Table
from frpcheck.language.columns import Pool, settle, unknown
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.load import load_rulebook

ROWS = 100_000
ROUNDS = 7
PACK = Path(__file__).with_name("twelve")
RANGES = {
    "Width": (10, 24),
    "Depth": (16, 36),
    "Area": (1, 8),
    "Fc": (3e3, 9e3),
    "Guaranteed": (80e3, 150e3),
    "Ef": (6e6, 9e6),
    "Mu": (5e5, 4e6),
    "Vu": (4e3, 2e4),
}
FORMULAS = {
    rule["gives"]: re.sub(r" \* (inch|psi)|_psi", "", rule["value"])
    for rule in yaml.safe_load((PACK / "rules.yaml").read_text("utf-8"))["rules"]
}

Columns = dict[str, Any]
Run = Callable[[], Any]


def frpcheck(inputs: Columns) -> Run:
    basis, rows = Basis(load_rulebook([PACK]), "generic"), np.arange(ROWS)

    def run() -> Columns:
        columns = {name: Input(values, settle(~np.isnan(values))) for name, values in inputs.items()}
        evaluator = Evaluator(Table("US", Pool(), columns, rows, rows), basis).evaluate(FORMULAS)
        return {name: evaluator.column(name) for name in FORMULAS}

    return run


def openfisca(inputs: Columns) -> Run:
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    beams = entities.build_entity("beam", "beams", "Beam", is_person=True)
    system, period = taxbenefitsystems.TaxBenefitSystem([beams]), periods.period("2000")

    def as_formula(text: str) -> Callable[..., Any]:
        code = compile(f"({text.replace(' and ', ') & (')})", "formula", "eval")
        names = [name for name in code.co_names if name in RANGES or name in FORMULAS]
        functions = {"min": np.minimum, "max": np.maximum, "sqrt": np.sqrt}
        return lambda population, period: eval(code, functions, {name: population(name, period) for name in names})

    for name in (*RANGES, *FORMULAS):
        members = {"value_type": bool if name == "Ok" else float, "entity": beams, "definition_period": period.unit}
        formula = {"formula": as_formula(FORMULAS[name])} if name in FORMULAS else {}
        system.add_variable(type(name, (variables.Variable,), members | formula))

    def run() -> Columns:
        simulation = simulations.SimulationBuilder().build_default_simulation(system, ROWS)
        for name, values in inputs.items():
            simulation.set_input(name, period, values)
        return {name: simulation.calculate(name, period) for name in FORMULAS}

    return run


def zen_batch(inputs: Columns) -> Run:
    import zen

    steps = [{"id": name, "key": name, "value": _in_zen(text)} for name, text in FORMULAS.items()]
    nodes = [{"id": kind, "name": kind, "type": f"{kind}Node"} for kind in ("input", "expression", "output")]
    model = {
        "nodes": [{**node, "content": {"expressions": steps}} if node is nodes[1] else node for node in nodes],
        "edges": [{"id": str(n), "sourceId": nodes[n]["id"], "targetId": nodes[n + 1]["id"]} for n in range(2)],
    }
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"twelve": model}}})
    rows = zip(*(values.tolist() for values in inputs.values()), strict=True)
    requests = [{"key": "twelve", "context": dict(zip(inputs, row, strict=True))} for row in rows]
    return lambda: engine.evaluate_batch(requests)


def _in_zen(text: str) -> str:
    """zen has `^`, takes lists in min and max, lacks sqrt, and reads an earlier step as `$.name`."""
    closers, parts = [], []
    for part in re.split(r"((?:min|max|sqrt)?\(|\))", text.replace("**", "^")):
        if part.endswith("("):
            opener, closer = {"sqrt(": ("((", ")^0.5)"), "(": ("(", ")")}.get(part, (f"{part}[", "])"))
            closers.append(closer)
            parts.append(opener)
        else:
            parts.append(closers.pop() if part == ")" else part)
    return re.sub(rf"\b({'|'.join(FORMULAS)})\b", r"$.\1", "".join(parts))


def rate(run: Run) -> float:
    start, runs = time.perf_counter(), 0
    while (elapsed := time.perf_counter() - start) < 0.3:
        run()
        runs += 1
    return ROWS * runs / elapsed


def main() -> None:
    random = np.random.default_rng(12)
    inputs = {name: random.uniform(*limits, ROWS) for name, limits in RANGES.items()}
    holed = {name: np.where(random.random(ROWS) < 0.01, np.nan, values) for name, values in inputs.items()}
    runs = {"frpcheck": frpcheck(inputs), "frpcheck, 1 % blank": frpcheck(holed), "openfisca": openfisca(inputs)}
    zen = zen_batch(inputs)

    ours, fisca, zen_rows = runs["frpcheck"](), runs["openfisca"](), [row["data"]["result"] for row in zen()]
    for name in FORMULAS.keys() - {"Ok"}:
        np.testing.assert_allclose(fisca[name], ours[name].data, rtol=1e-5)
        np.testing.assert_allclose([row[name] for row in zen_rows], ours[name].data, rtol=1e-9)
    np.testing.assert_array_equal([row["Ok"] for row in zen_rows], ours["Ok"].data)
    np.testing.assert_array_equal(unknown(runs["frpcheck, 1 % blank"]()["Deff"].gaps), np.isnan(holed["Depth"]))

    # Rounds are interleaved, so that a busy moment falls on every engine alike.
    rounds = [{name: rate(run) for name, run in runs.items()} for _ in range(ROUNDS)]
    rates = {name: statistics.median(rates[name] for rates in rounds) for name in runs}
    rates["zen batch"] = statistics.median(rate(zen) for _ in range(3))
    print(f"{'':22}{'rows/s':>12}{'÷ openfisca':>13}{'÷ zen':>8}")
    for name, speed in rates.items():
        print(f"{name:22}{speed:12,.0f}{speed / rates['openfisca']:13.2f}{speed / rates['zen batch']:8.0f}")


if __name__ == "__main__":
    main()
