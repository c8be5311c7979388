"""Writes graphs into a folder in each of NetworkX's formats, with what they should read as."""

import json
import os
import sys

import networkx as nx

os.chdir(sys.argv[1])
random = nx.gnm_random_graph(12, 30, seed=1)
graphs = {
    "karate": nx.karate_club_graph(),
    "regular": nx.circulant_graph(9, [1, 2]),
    "grid": nx.grid_2d_graph(3, 4),
    "words": nx.relabel_nodes(random, lambda v: f"Узел&{v}"),
}


def write_json(graph, name):
    with open(name, "w", encoding="utf-8") as file:
        json.dump(nx.node_link_data(graph), file)


writers = {
    "edgelist": nx.write_edgelist,
    "csv": lambda graph, name: nx.write_edgelist(graph, name, delimiter=";", data=False),
    "adjlist": nx.write_adjlist,
    "multiline": nx.write_multiline_adjlist,
    "net": nx.write_pajek,
    "graphml": nx.write_graphml,
    "gexf": nx.write_gexf,
    "gml": lambda graph, name: nx.write_gml(graph, name, stringizer=str),
    "json": write_json,
}
for title, graph in graphs.items():
    for place, node in enumerate(graph):
        graph.nodes[node]["weight"] = place + 0.5 if place % 2 else place
    edges = [f"{u}~{v}" for u in graph for v in graph[u]]
    with open(f"{title}.plain", "w", encoding="utf-8") as file:
        print(*graph, *edges, sep="\n", file=file)
    with open(f"{title}.weighted", "w", encoding="utf-8") as file:
        print(
            *(f"{v}={weight}" for v, weight in graph.nodes("weight")), *edges, sep="\n", file=file
        )
    for ending, write in writers.items():
        # NetworkX itself cannot write tuples as GEXF or Pajek.
        plain = title == "grid" and ending in ("gexf", "net", "gml")
        write(nx.relabel_nodes(graph, str) if plain else graph, f"{title}.{ending}")
        print(f"{title}.{ending}")
