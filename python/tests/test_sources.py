"""A table gives the same answer from every source, whatever unrelated columns it has."""

import warnings

import mmvc
import numpy as np
import pandas as pd
import polars as pl
import pytest

SIZE = 30


def clean_table(kind, random):
    names = [f"s{at}" for at in range(SIZE)]
    if kind == "sites":
        degrees = {"latitude": random.uniform(50, 51, SIZE), "longitude": random.random(SIZE)}
        return pd.DataFrame({"name": names, **degrees}).round(4), {"range": "20km"}
    if kind == "pairs":
        ends = {"source": random.choice(names, 60), "target": random.choice(names, 60)}
        return pd.DataFrame({**ends, "similarity": random.random(60).round(3)}), {"at_least": 0.5}
    features = {f"e{k}": random.normal(size=SIZE).round(3) for k in range(4)}
    return pd.DataFrame({"name": names, **features}), {"metric": "cosine", "at_least": 0.7}


def with_unrelated_columns(table, random):
    size = len(table)
    columns = {
        "body_weight_g": random.uniform(5, 90, size).round(1),
        "year": random.integers(1990, 2020, size),
        "accession": random.permutation(size) + 1000,
        "notes": random.choice(["ok", "check again", "NA"], size),
        "code": [f"c{at}" for at in random.permutation(size)],
        "seen": pd.to_datetime(random.integers(0, 9000, size), unit="D"),
        "verified": random.random(size) < 0.5,
        "home_x": random.random(size),
    }
    chosen = random.choice(list(columns), random.integers(1, 4), replace=False)
    table = table.assign(**{str(name): columns[name] for name in chosen})
    return table[list(random.permutation(list(table.columns)))]


def outcome(data, options):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            result = mmvc.fewest(data, **options, threads=1)
    except mmvc.InputError:
        return "refused"
    return result.json["items"], result.links, result.weight


@pytest.mark.parametrize(("kind", "least_read"), [("sites", 40), ("pairs", 40), ("vectors", 4)])
def test_every_source_agrees_with_the_clean_table_or_refuses(kind, least_read, tmp_path):
    read = 0
    for seed in range(40):
        random = np.random.default_rng(seed)
        clean, options = clean_table(kind, random)
        table = with_unrelated_columns(clean, random)
        table.to_csv(tmp_path / "t.csv", index=False)
        table.to_parquet(tmp_path / "t.parquet", compression=["snappy", "zstd", "gzip"][seed % 3])
        sources = [tmp_path / "t.csv", tmp_path / "t.parquet", table, pl.from_pandas(table)]
        (result,) = {outcome(source, options) for source in sources}
        assert result in ("refused", outcome(clean, options)), (seed, list(table.columns))
        read += result != "refused"
    assert read >= least_read


def test_parquet_has_lists_nulls_and_parts_and_a_plan_joins_back(tmp_path):
    vectors = np.float32([[1, 0], [1, 0.01], [0, 1], [0.01, 1]])
    table = pd.DataFrame({"id": ["007", "=b", "c", "d"], "embedding": list(vectors)})
    table["quality"] = pd.array([1, 2, 3, None], dtype="Int64")
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / "_SUCCESS").touch()
    table[:1].to_parquet(tmp_path / "parts" / "0.parquet", index=False)
    table[1:].to_parquet(tmp_path / "parts" / "1.parquet", index=False)
    call = {"metric": "cosine", "at_least": 0.9, "priority": "quality"}
    with pytest.warns(mmvc.MmvcWarning, match="blank"):
        result = mmvc.most(tmp_path / "parts", **call, table=tmp_path / "plan.parquet")
        again = mmvc.fewest(tmp_path / "parts", **call, keep=tmp_path / "plan.parquet")
    assert result.kept == again.kept == ["=b", "c"]
    plan = pd.read_parquet(tmp_path / "plan.parquet")
    assert list(plan["item"]) == list(table["id"]) and plan["pair_value"].dtype == float


@pytest.mark.filterwarnings("ignore")
def test_two_sides_directions_and_existing_items():
    times = pd.DataFrame({"store": [1, 1, 2, 2], "tract": [1, 2, 1, 2], "minutes": [5, 30, 20, 40]})
    plan = mmvc.fewest(times, from_="store", to="tract", at_most=10)
    assert list(plan.kept) == [1] and plan.served_by.to_dict() == {1: 1, 2: None}
    assert list(plan.to_frame().iloc[-1][["status", "nearest", "pair_value"]]) == [
        "unreachable",
        1,
        30,
    ]
    matrix = np.array([[5, 20], [30, 4], [6, 30]])
    assert list(mmvc.fewest(matrix, from_="columns", at_most=10).served_by) == [0, 1, 0]
    one_way = np.array([[0, 9], [1, 0]])
    assert list(mmvc.fewest(one_way, at_most=2, directed=True).kept) == [1]
    line = np.arange(5.0)[:, None]
    left = mmvc.fewest(line, metric="euclidean", at_most=1, existing=[[0.5]])
    assert list(left.kept) == [3] and list(left.served_by) == [5, 5, 3, 3, 3]


def test_values_that_are_no_plain_numbers_never_hand_their_role_to_others():
    points = np.random.default_rng(1).random((6, 3))
    vectors = {"metric": "euclidean", "at_most": 1}
    packed = pd.DataFrame({"score": points[:, 0], "e": [row.tobytes() for row in points]})
    trips = pd.DataFrame({"from": ["a", "b"], "to": ["b", "c"], "lanes": [1, 2]})
    trips["t"] = pd.to_timedelta([1, 9], unit="m")
    for data, options, cause in [
        (points * 1j, vectors, "complex"),
        (packed, vectors, "numbers within text"),
        (trips, {"at_most": 5}, "several columns have values"),
        (pd.DataFrame(points @ points.T).stack(), {"at_least": 1}, "reset_index"),
    ]:
        with pytest.raises(mmvc.InputError, match=cause):
            mmvc.most(data, **options)
