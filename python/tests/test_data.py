"""Each kind of data gives the links that its own library computes, and its own labels back."""

import mmvc
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from rdkit import Chem, DataStructs
from rdkit.Chem import rdFingerprintGenerator
from scipy import sparse
from scipy.spatial.distance import pdist, squareform

pytestmark = pytest.mark.filterwarnings("error")

X = np.random.default_rng(1).integers(0, 6, (60, 4)).astype(float) + 1
SITES = pd.DataFrame(
    {"lon": [8.0, 8.01, 8.02, 9.0], "lat": 47.0, "tier": [1, 1, 2, 1], "cost": [1, 1.125, 1, 2]},
    index=["a", "b b", 'c"', "007"],
)


@pytest.mark.parametrize("dtype", ["<f8", ">f4", "<f2", ">i2", "u1", "<u8"])
@pytest.mark.parametrize("order", ["C", "F"])
def test_any_array_is_read(dtype, order):
    result = mmvc.fewest(np.asarray(X, dtype=dtype, order=order), metric="euclidean", at_most=2)
    distances = squareform(pdist(X))
    assert result.links == (pdist(X) <= 2).sum()
    assert result.optimal and result.bound == len(X[result.kept])
    assert (distances[np.arange(60), result.served_by] == distances[:, result.kept].min(1)).all()


def test_pairs_come_square_condensed_or_sparse():
    condensed = pdist(X + np.arange(60)[:, None] / 1000)
    square = squareform(condensed)
    near = np.where(square <= 2.5, square, 0)
    forms = [
        condensed,
        square,
        pd.DataFrame(square),
        sparse.csr_array(near),
        sparse.dok_array(near),
    ]
    results = [mmvc.most(form, at_most=2.5) for form in forms]
    assert {(each.links, each.size) for each in results} == {
        ((condensed <= 2.5).sum(), results[0].size)
    }


def test_files_of_numpy_and_scipy_are_read(tmp_path):
    np.savez_compressed(tmp_path / "named.npz", x=X, ids=[f"é{i}" for i in range(60)])
    sparse.save_npz(tmp_path / "rows.npz", sparse.csc_matrix(X))
    named = mmvc.most(tmp_path / "named.npz", metric="manhattan", below=3)
    rows = mmvc.most(tmp_path / "rows.npz", metric="manhattan", below=3)
    assert named.links == rows.links == (pdist(X, "cityblock") < 3).sum()
    assert named.kept[0].startswith("é")


def test_a_frame_of_vectors_keeps_its_labels_and_ranks_by_a_column():
    frame = pd.DataFrame(X, index=[("doc", i) for i in range(60)])
    frame = frame.assign(quality=np.arange(60) * 1.001, row_id=np.arange(60), text="words")
    result = mmvc.most(frame, metric="cosine", at_least=0.97, priority="quality")
    assert result.links == (pdist(X, "cosine") <= 0.03).sum()
    assert ("doc", 59) in result.kept and len(frame.loc[result.kept]) == result.size
    assert all(server[1] >= item[1] for item, server in result.served_by.items())
    nested = pd.DataFrame({"embedding": list(X), "quality": np.arange(60)})
    again = mmvc.most(nested, metric="cosine", at_least=0.97, priority="quality")
    assert (again.mask == result.mask).all()


def test_sites_have_costs_demand_and_items_that_stay():
    result = mmvc.fewest(SITES, range="1km")
    assert list(result.kept) == ["b b", "007"] and result.weight == 3.125
    assert list(mmvc.fewest(SITES, at_most=1000, keep=['c"']).kept) == ["a", 'c"', "007"]
    homes = pd.DataFrame({"lat": [47.0, 0], "lon": [9.001, 0]}, index=["near", "far"])
    with pytest.warns(mmvc.MmvcWarning, match="left out: far"):
        plan = mmvc.fewest(SITES, range=1000, serve=homes)
    assert plan.served_by.to_dict() == {"near": "007", "far": None}
    assert list(plan.to_frame()["status"][-3:]) == ["kept", "served", "unreachable"]


def test_arrays_take_columns_demand_and_a_count():
    line = np.arange(10.0)[:, None]
    call = {"metric": "euclidean", "at_most": 1}
    assert list(mmvc.most(line, **call, priority=-np.arange(10)).kept) == [0, 2, 4, 6, 8]
    assert list(mmvc.most(line, **call, keep=line[:, 0] == 1, prefer=line[:, 0]).kept)[-1] == 9
    assert list(mmvc.fewest(line, **call, serve=[[-1], [10]]).served_by) == [0, 9]
    counted = mmvc.fewest(line, metric="euclidean", at_most=9, count=2)
    assert counted.size == 2 and 2 <= counted.threshold < 5
    assert [row["kept"] for row in mmvc.sweep(line, **call, thresholds=[0.5, 1])] == [10, 4]


def test_a_frame_of_pairs_takes_conditions_and_a_frame_of_items():
    pairs = pd.DataFrame({"a": [1, 2], "b": [2, 3], "ani": [99, 96.5], "share": [0.9, 0.1]})
    items = pd.DataFrame({"p": [0.1, 1e-300, 0.2, 0.3]}, index=[1, 2, 3, 4])
    clumps = mmvc.most(pairs, at_least={"ani": 95}, vertices=items, priority_lowest="p")
    assert list(clumps.kept) == [2, 4]
    assert mmvc.most(pairs, at_least={"ani": 95, "share": 0.5}).links == 1
    with pytest.raises(mmvc.InputError, match=r"ani.*share"):
        mmvc.most(pairs, at_least=95)


def test_a_graph_keeps_its_own_nodes():
    graph = nx.grid_2d_graph(4, 4)
    result = mmvc.solve(graph, in_cover=[(0, 1)])
    assert (0, 1) in result.cover and nx.is_dominating_set(graph, result.independent_set)
    assert result.weight == result.bound == 12
    star = nx.Graph([(1, "1"), (1, 2.5)])
    nx.set_node_attributes(star, {1: 5, "1": 1, 2.5: 1}, "weight")
    assert mmvc.min_cover(star).cover == ["1", 2.5]
    assert "&lt;b&gt;" in mmvc.most(nx.path_graph(["<b>", "c"]))._repr_html_()


def test_fingerprints_link_as_rdkit_says():
    generator = rdFingerprintGenerator.GetMorganGenerator(radius=2, fpSize=1024)
    smiles = [f"{'C' * n}{end}" for n in range(1, 9) for end in ("O", "N", "c1ccccc1", "C(=O)O")]
    prints = [generator.GetFingerprint(Chem.MolFromSmiles(each)) for each in smiles]
    similar = [DataStructs.BulkTanimotoSimilarity(fp, prints[:i]) for i, fp in enumerate(prints)]
    assert mmvc.fewest(prints, at_least=0.5).links == sum(s >= 0.5 for row in similar for s in row)


def test_faults_say_their_cause_in_keywords():
    with pytest.raises(ValueError, match=r"row 1, column 0.*NaN"):
        mmvc.fewest([[1, 2], [np.nan, 3]], metric="euclidean", at_most=1)
    with pytest.raises(mmvc.InputError, match=r"cosine is a similarity.* at_least or above"):
        mmvc.fewest(X, metric="cosine", at_most=0.1)
    with pytest.raises(TypeError, match="treshold"):
        mmvc.fewest(X, treshold=1)
    with pytest.raises(FileNotFoundError):
        mmvc.solve("absent.gr")
    with pytest.warns(mmvc.MmvcWarning, match="cannot be served"):
        result = mmvc.fewest([[0], [2]], metric="euclidean", at_most=1, spacing=3)
    with pytest.raises(mmvc.NoAnswerError, match="cannot be served"):
        _ = result.kept
