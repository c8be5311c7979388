
const STAGE_NAMES = {
  "reductions": "Reductions: settle what is forced",
  "first-pass": "First pass: solve narrow parts, start the others",
  "tree-dp": "Dynamic programming over an elimination order",
  "branch": "Branch and bound",
  "fpt-exact": "Search over the hubs",
  "clique-search": "Clique search",
  "branch-and-reduce": "Branch and reduce",
  "annealing": "Simulated annealing",
  "swaps": "Search by swaps",
  "first-solution": "Search for a first answer",
  "hub-search": "Swapping hubs",
  "neighbourhood-search": "Solving regions exactly",
  "branch-and-cut": "Branch and cut",
  "clique-bound": "Cover by cliques",
  "root-bound": "Linear relaxation",
  "cp-sat": "CP-SAT",
  "penalties": "Search by penalties",
  "penalty-swaps": "Swaps by penalties",
  "greedy": "The greedy rule, and a first bound",
  "search": "Search for better items",
  "proof": "Attempts to prove the best optimal",
  "bound": "Attempts to tighten the bound",
};

function describeStages({ statistics, keeps, pick }) {
  const { stages, reducedVertices, reducedEdges, components, openComponents } = statistics;
  if (!stages) {
    d3.select("#reductions").text("One algorithm ran on the whole graph.");
    fillTable("#stages", ["Figure", "Value"], Object.entries(statistics));
    return;
  }
  let text = "The first solution and bound were the answer: no stage had anything to add, or time to.";
  if (pick) text = "Seconds are summed over threads.";
  if (reducedVertices === 0) text = "The reductions alone settled everything.";
  if (reducedVertices > 0) {
    text = (keeps ? `The reductions left ${count(components, "separate part", "separate parts")} to search`
      : `The reductions left ${count(reducedVertices, "vertex", "vertices")} and ${count(reducedEdges, "edge", "edges")} in ${count(components, "component", "components")}`) +
      `; ${openComponents} still had a gap at the end. ` +
      "Seconds are summed over threads.";
  }
  d3.select("#reductions").text(text);
  if (stages.length === 0) return;
  fillTable("#stages", ["Stage", "Seconds", "Better solutions", "Better bounds", "Parts proved"], stages.map((stage) =>
    [STAGE_NAMES[stage.name] ?? stage.name, stage.seconds.toFixed(3), stage.betterSolutions, stage.betterBounds, stage.componentsProved]));
}
