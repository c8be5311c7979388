"""The Java process serves threads and forks, obeys Ctrl-C, and leaves nothing behind."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import mmvc
import numpy as np
import pytest

LONG_SEARCH = """
import mmvc, numpy as np
x = np.random.default_rng(1).random((3000, 6))
mmvc.fewest(x[:9], metric="euclidean", at_most=0.9)
print("started", flush=True)
print(mmvc.fewest(x, metric="euclidean", at_most=0.35, time_limit="none").status)
"""


def kept_of_line(size):
    return mmvc.fewest(np.arange(size)[:, None], metric="manhattan", at_most=1).size


def test_threads_and_forks_get_their_own_answers():
    sizes = [3 * n for n in range(1, 9)]
    assert kept_of_line(3) == 1
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(kept_of_line, sizes) == list(range(1, 9))
    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(kept_of_line, sizes)) == list(range(1, 9))


def wait_until(condition):
    for _ in range(600):
        if condition():
            return
        time.sleep(0.1)
    raise AssertionError("it never happened")


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_an_ended_search_leaves_no_process_and_no_file(tmp_path, ending):
    with subprocess.Popen(
        [sys.executable, "-W", "ignore", "-c", LONG_SEARCH],
        env={**os.environ, "TMPDIR": str(tmp_path)},
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        assert python.stdout.readline() == "started\n"
        java = Path(
            "/proc", Path(f"/proc/{python.pid}/task/{python.pid}/children").read_text().strip()
        )

        def is_searching():
            names = subprocess.run(
                ["grep", "-sh", "", *java.glob("task/*/comm")], capture_output=True
            )
            return b"mmvc-search" in names.stdout and any(tmp_path.iterdir())

        wait_until(is_searching)
        python.send_signal(ending)
        assert python.stdout.read() == ("feasible\n" if ending == signal.SIGINT else "")
    wait_until(lambda: not (java / "exe").exists())
    assert list(tmp_path.iterdir()) == []


def test_without_java_it_says_how_to_get_one(tmp_path):
    environment = {**os.environ, "PATH": str(tmp_path), "JAVA_HOME": ""}
    code = "import mmvc; mmvc.solve([[0, 1], [1, 0]])"
    run = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True)
    assert b"JavaError: no Java was found" in run.stderr and b"install" in run.stderr
