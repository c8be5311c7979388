import inspect
import itertools

import mmvc
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.spatial.distance import cdist

POINTS = np.random.default_rng(1).random((14, 3))
GAPS = cdist(POINTS, POINTS)
TRIPLES = [list(each) for each in itertools.combinations(range(len(POINTS)), 3)]


def test_vectors_and_their_matrix_have_the_best_radius():
    best = min(GAPS[each].min(axis=0).max() for each in TRIPLES)
    for data, reading in (POINTS, {"metric": "euclidean"}), (GAPS, {"distances": True}):
        picks = mmvc.pick(data, 3, goal="radius", **reading)
        assert picks.optimal
        assert picks.value == picks.bound == pytest.approx(best)
        assert GAPS[picks.kept].min(axis=0).max() == pytest.approx(best)
        assert GAPS[tuple(picks.decided_by)] == pytest.approx(best)


def test_verify_scores_any_items():
    score = mmvc.verify(POINTS, [0, 5, 9], goal="spread", metric="euclidean", at_most=0.4)
    nearest = GAPS[[0, 5, 9]].min(axis=0)
    assert score.value == score.spread == pytest.approx(min(GAPS[0, 5], GAPS[0, 9], GAPS[5, 9]))
    assert (score.radius, score.mean_distance) == pytest.approx((nearest.max(), nearest.mean()))
    assert score.share == pytest.approx((nearest <= 0.4).mean())
    assert not mmvc.verify(POINTS, [0], metric="euclidean", at_most=0.1).valid


def test_coverage_weighs_the_demand_of_a_table_of_times():
    times = pd.DataFrame(
        {
            "store": [1, 1, 2, 2, 3],
            "tract": [1, 2, 2, 3, 4],
            "minutes": [3, 4, 5, 6, 30],
            "people": [10, 20, 20, 50, 20],
        }
    )
    reading = {"from_": "store", "to": "tract", "at_most": {"minutes": 10}, "demand": "people"}
    with pytest.warns(mmvc.MmvcWarning, match="no candidate reaches"):
        one, two = mmvc.pick(times, [1, 2], goal="coverage", **reading)
    assert (list(one.kept), one.value, one.share, two.value) == ([2], 70, 0.7, 80)
    assert list(one.to_frame()["status"][3:]) == ["unserved", "served", "served", "unreachable"]


def test_a_graph_is_covered_by_the_demand_of_its_nodes():
    demand = {0: 1, 1: 1, 2: 1, 3: 1, 4: 9}
    picks = mmvc.pick(nx.path_graph(5), goal="coverage", share=0.8, demand=demand)
    assert (list(picks.kept), picks.value, picks.optimal) == ([3], 11, True)


def test_a_search_starts_from_a_result_or_from_items():
    graph = nx.relabel_nodes(nx.grid_2d_graph(9, 9), str)
    best = mmvc.solve(graph)
    for start in (
        {"initial": best},
        {"initial": best.cover},
        {"initial": best.independent_set, "show": "independent-set"},
    ):
        assert mmvc.solve(graph, time_limit=0, **start).weight == best.weight
    assert mmvc.solve(graph, time_limit=0).weight < best.weight


def test_each_keyword_is_in_the_signature_and_the_help():
    assert {"n", "goal", "metric", "share"} <= inspect.signature(mmvc.pick).parameters.keys()
    assert "share" not in inspect.signature(mmvc.fewest).parameters
    assert "spacing: Keeps no two" in mmvc.fewest.__doc__
