"""Times mmvc's join beside NumPy, RDKit and SciPy.

    python python/benchmark.py HIV.fps.gz letters.npy

mmvc's time is that of its whole process, with no time to search. The others' is the join alone.
"""

import gzip
import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from rdkit import DataStructs
from scipy.spatial import cKDTree

LAUNCHER = Path(__file__).resolve().parent.parent / "mmvc"


def timed(join: Callable[[], int]) -> tuple[float, int]:
    """The median of three runs, and the links."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        links = join()
        times.append(time.perf_counter() - start)
    return statistics.median(times), links


def compare(name: str, peer: tuple[float, int], path: Path, options: str) -> None:
    command = [str(LAUNCHER), "fewest", str(path), *options.split(), "--time-limit=0", "--json"]
    own, links = timed(lambda: json.loads(subprocess.check_output([*command, "-q"]))["links"])
    print(f"| {name} | {links:,} | {peer[1]:,} | {own:.2f} | {peer[0]:.2f} | {own / peer[0]:.2f} |")


def by_products(path: Path, threshold: float) -> int:
    x = np.load(path)
    x /= np.linalg.norm(x, axis=1, keepdims=True)
    blocks = (x[row : row + 2000] @ x.T >= threshold for row in range(0, len(x), 2000))
    return (sum(int(np.count_nonzero(block)) for block in blocks) - len(x)) // 2


def by_rdkit(path: Path, threshold: float) -> tuple[float, int]:
    with gzip.open(path, "rt") as lines:
        prints = [DataStructs.CreateFromFPSText(x.split()[0]) for x in lines if x[0] != "#"]
    seconds, links = 0.0, 0
    for i, fingerprint in enumerate(prints):
        start = time.perf_counter()
        row = DataStructs.BulkTanimotoSimilarity(fingerprint, prints[:i])
        seconds += time.perf_counter() - start
        links += int(np.count_nonzero(np.array(row) >= threshold))
    return seconds, links


def by_tree(points: np.ndarray, radius: float) -> int:
    return len(cKDTree(points).query_pairs(radius, output_type="ndarray"))


def main(fingerprints: Path, letters: Path) -> None:
    print("| join | links | the peer's | seconds | the peer's | ratio |\n|---|--:|--:|--:|--:|--:|")
    random = np.random.default_rng(1)
    centres = random.normal(size=(5000, 384))[random.integers(0, 5000, 50_000)]
    noise = random.normal(size=centres.shape)
    with tempfile.TemporaryDirectory() as folder:
        # A high threshold lets a few axes rule most pairs out, and a low one does not.
        for spread, threshold in ((0.35, 0.9), (1.5, 0.3)):
            path = Path(folder) / "vectors.npy"
            np.save(path, (centres + spread * noise).astype(np.float32))
            peer = timed(partial(by_products, path, threshold))
            options = f"--metric cosine --link-at-least {threshold}"
            compare(f"50,000 x 384, cosine {threshold}", peer, path, options)
    options = "--metric tanimoto --link-at-least 0.4"
    compare("Tanimoto 0.4", by_rdkit(fingerprints, 0.4), fingerprints, options)
    for radius in (3, 5):
        peer = timed(partial(by_tree, np.load(letters).astype(float), radius))
        compare(f"Euclidean {radius}", peer, letters, f"--metric euclidean --link-at-most {radius}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
