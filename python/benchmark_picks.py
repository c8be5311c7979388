"""Sets mmvc beside the greedy rule, the published values and HiGHS, on covering and picking.

Usage: python benchmark_picks.py FOLDER GOAL [SEEDS]. The folder has reference.tsv, with the columns
goal, file, count, range and best, and each file packed with xz. A file of sites has the columns id,
two coordinates and perhaps people. A file of sets has a set's cost and its elements on each line.
"""

import csv
import json
import lzma
import multiprocessing
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.spatial import cKDTree, distance

LAUNCHER = Path(__file__).resolve().parent.parent / "mmvc"
EARTH = 6_371_008.8
MOST_SITES_FOR_ALL_PAIRS = 3500
Row = dict[str, str]


def seconds_of(row: Row) -> int:
    return 20 if row["goal"] == "spread" else 10


def sets_of(path: Path) -> list[list[int]]:
    return [list(map(int, line.split())) for line in path.read_text().splitlines()]


def words_of(row: Row, path: Path) -> list[str]:
    if row["goal"] != "cover":
        rule = ["--range", row["range"] + "m", "--demand", "people"] * (row["goal"] == "coverage")
        return ["pick", str(path), "--goal", row["goal"], "--count", row["count"], *rule]
    sets = list(enumerate(sets_of(path)))
    pairs, costs = path.with_suffix(".pairs.csv"), path.with_suffix(".costs.csv")
    pairs.write_text("set,element\n" + "".join(f"s{i},e{e}\n" for i, s in sets for e in s[1:]))
    costs.write_text("set,cost\n" + "".join(f"s{i},{s[0]}\n" for i, s in sets))
    return ["fewest", str(pairs), "--from", "set", "--to", "element", "--weights", str(costs)]


def solve(words: list[str], seconds: int, seed: int) -> tuple[float, float, float]:
    options = ["--json", "--quiet", f"--time-limit={seconds}", f"--seed={seed}"]
    answer = json.loads(subprocess.check_output([LAUNCHER, *words, *options]))
    figures = answer if "value" in answer else {"value": answer["kept"]["weight"], **answer["kept"]}
    return figures["value"], figures["bound"], answer["seconds"]


def highs(costs: Any, rows: Any, least: Any, most: Any, seconds: float) -> Any:
    limits = {"time_limit": max(seconds, 0.01), "mip_rel_gap": 0}
    rule = LinearConstraint(rows, least, most)
    return milp(costs, constraints=rule, integrality=1, bounds=Bounds(0, 1), options=limits)


def bisect(row: Row, points: Any, greedy: float) -> tuple[float, float]:
    """Asks HiGHS at one distance after another, between farthest-first's value and its bound."""
    gaps, count, is_radius = (
        distance.cdist(points, points),
        int(row["count"]),
        row["goal"] == "radius",
    )
    value, bound, end = (
        greedy,
        greedy / 2 if is_radius else 2 * greedy,
        time.time() + seconds_of(row),
    )
    while time.time() < end:
        limit, ones = (value + bound) / 2, np.ones((1, len(points)))
        if is_radius:
            rows = sparse.vstack([sparse.csr_array(gaps <= limit), -ones])
            found = highs(
                0 * ones[0], rows, [1] * len(points) + [-count], np.inf, end - time.time()
            )
        else:
            # One row for each item: if it is in, none that is too close is.
            near = sparse.csr_array(gaps < limit) + (count - 2) * sparse.eye_array(len(points))
            rows = sparse.vstack([near, -ones])
            most = [count - 1] * len(points) + [-count]
            found = highs(0 * ones[0], rows, -np.inf, most, end - time.time())
        if found.x is not None:
            kept = np.flatnonzero(found.x > 0.5)
            value = gaps[kept].min(0).max() if is_radius else distance.pdist(points[kept]).min()
        elif found.status == 2:
            bound = limit
    return value, bound


def peer(row: Row, path: Path, greedy: float) -> str:
    if row["goal"] == "cover":
        sets = sets_of(path)
        ends = np.array([(e, i) for i, s in enumerate(sets) for e in s[1:]]).T
        elements = np.unique(ends[0], return_inverse=True)[1]
        rows = sparse.csr_array((np.ones(len(elements)), (elements, ends[1])))
        found = highs([s[0] for s in sets], rows, 1, np.inf, seconds_of(row))
        return "none | none" if found.x is None else f"{found.fun:.0f} | {found.mip_dual_bound:.0f}"
    table = np.loadtxt(path, delimiter=",", skiprows=1)
    if row["goal"] != "coverage":
        if len(table) > MOST_SITES_FOR_ALL_PAIRS:
            return "not run | "
        return "{:.7g} | {:.7g}".format(*bisect(row, table[:, 1:3], greedy))
    lat, lon = np.radians(table[:, 1:3]).T
    tree = cKDTree(np.c_[np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    near = tree.sparse_distance_matrix(tree, 2 * np.sin(float(row["range"]) / EARTH / 2)) > 0
    own, zeros = sparse.eye_array(len(table)), np.zeros((1, len(table)))
    rows = sparse.block_array([[near + own, -own], [zeros - 1, zeros]])
    least = [0] * len(table) + [-int(row["count"])]
    found = highs(np.r_[zeros[0], -table[:, 3]], rows, least, np.inf, seconds_of(row))
    return "none | none" if found.x is None else f"{-found.fun:.0f} | {-found.mip_dual_bound:.0f}"


def stopped_peer(row: Row, path: Path, greedy: float) -> str:
    """HiGHS can run far past its own time limit, so it gets a process that can be ended."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        try:
            return pool.apply_async(peer, (row, path, greedy)).get(3 * seconds_of(row))
        except multiprocessing.TimeoutError:
            return "overran | "


def main(folder: Path, goal: str, seeds: int) -> None:
    with (folder / "reference.tsv").open() as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["goal"] == goal]
    sign = 1 if goal in ("radius", "cover") else -1
    with tempfile.TemporaryDirectory() as scratch:
        paths, greedy, lines = [Path(scratch) / row["file"] for row in rows], [], []
        for row, path in zip(rows, paths, strict=True):
            path.write_bytes(lzma.decompress((folder / (path.name + ".xz")).read_bytes()))
            words = words_of(row, path)
            greedy.append(solve(words, 0, 1)[0])
            runs = [solve(words, seconds_of(row), 1 + seed) for seed in range(seeds)]
            value = sign * max(sign * run[0] for run in runs)
            bound = sign * min(sign * run[1] for run in runs)
            proof = f"proved in {max(run[2] for run in runs):.1f} s"
            figures = (
                f"{greedy[-1]:.7g} | {value:.7g} | {proof if value == bound else f'{bound:.7g}'}"
            )
            lines.append(f"| {path.stem} | {row['count']} | {row['best']} | {figures} |")
        # HiGHS searches on one thread, so two run at once.
        with ThreadPoolExecutor(2) as pool:
            theirs = pool.map(stopped_peer, rows, paths, greedy)
            print("| instance | N | best known | greedy | mmvc | its bound | HiGHS | its bound |")
            print("|---|---:|---:|---:|---:|---:|---:|---:|")
            for line, other in zip(lines, theirs, strict=True):
                print(f"{line} {other} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]) if len(sys.argv) > 3 else 1)
