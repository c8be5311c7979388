
const STAGE_NAMES = {
  "reductions": "Reductions: settle what is forced",
  "first-pass": "First pass: solve narrow components, start the others",
  "tree-dp": "Dynamic programming over an elimination order",
  "branch": "Branch and bound",
  "fpt-exact": "Search over a small vertex cover",
  "clique-search": "Clique search",
  "branch-and-reduce": "Branch and reduce",
  "annealing": "Simulated annealing",
  "core-search": "Search among the candidates that the relaxation favours",
  "hub-search": "Swapping hubs",
  "neighbourhood-search": "Solving regions exactly",
  "branch-and-cut": "Branch and cut",
  "guided-search": "Search near the linear relaxation",
  "root-bound": "Linear relaxation",
  "cp-sat": "CP-SAT",
};

const ROWS_AT_ONCE = 25;

function count(number, one, many) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

function things(number, { placed, linked }) {
  if (linked) return count(number, "item", "items");
  return placed ? count(number, "site", "sites") : count(number, "vertex", "vertices");
}

/** Whether the page speaks of what is kept and dropped: for similar items, and for thinned sites. */
function keeps({ linked, placed, thins }) {
  return Boolean(linked) || (placed && thins);
}

function describeDecision(data) {
  const { chosen, showsCover, status, meaning, kind, better, fixed, graph, placed } = data;
  d3.select("#fixed").text(fixed && `Fixed beforehand: ${fixed}.`);
  d3.select("#certified").text(data.certified && `Certified, in a file that others can check without trusting mmvc: ${data.certified.replace("optimal: ", "")}.`);
  if (!chosen) {
    d3.select("#title").text(status === "infeasible" ? "There is no solution" : "No solution was found");
    d3.select("#badge").text(status === "infeasible" ? "Infeasible." : "Not proved.");
    d3.select("#proved").text(`Cause: ${meaning}.`);
    return;
  }
  const measure = placed ? "cost" : "weight";
  const [size, rest] = [chosen.size, graph.vertices - chosen.size].map((number) => number.toLocaleString("en"));
  const [verb, other] = showsCover ? ["dropped", "kept"] : ["kept", "dropped"];
  d3.select("#title").text(keeps(data)
    ? `${size} of ${things(graph.vertices, data)} ${verb} and ${rest} ${other}${chosen.weight === String(chosen.size) ? "" : `; the ${verb} weigh ${chosen.weight}`}`
    : `${size} of ${things(graph.vertices, data)} chosen, at a total ${measure} of ${chosen.weight}`);
  const limit = `No ${kind}${fixed ? " that agrees with the fixed vertices" : ""} is ${better}`;
  const gap = (100 * Math.abs(chosen.weight - chosen.bound)) / Math.max(chosen.weight, chosen.bound);
  d3.select("#verdict").classed("proved", status === "optimal");
  d3.select("#badge").text(status === "optimal" ? "✓ Proved optimal." : "? Not proved optimal.");
  d3.select("#proved").text(status === "optimal"
    ? `${limit}.`
    : `A better choice may exist, by at most ${Number((gap * 1.005).toPrecision(3))}%. ${limit} than ${chosen.bound}.`);
  const excused = data.thins && fixed ? ", or was fixed" : "";
  d3.select("#found").text(keeps(data)
    ? `No two that are kept are ${placed ? "in range" : "alike"}, and each that is dropped is ${placed ? "in range of" : "like"} one that is kept${excused}. This was checked.`
    : showsCover ? "The chosen vertices touch every edge, and none of them can be dropped. This was checked against the graph."
    : `No two chosen ${placed ? "sites are in range of each other, and every other site is in range of one"
      : "vertices are neighbours, and every other vertex is next to one"}. This was checked against the graph.`);
}

function explain(node, data) {
  const who = `${node.label} (${data.placed ? "cost" : "weight"} ${node.weight})`;
  if (!node.server) return `${who} has a loop or was fixed, and so is ${data.showsCover ? "in every cover" : "in no set"}.`;
  if (keeps(data)) {
    return node.inSet ? `${who} is kept, and stands for ${count(node.served, "other", "others")}.` : `${who} is dropped: ${node.server.label} stands for it.`;
  }
  if (data.showsCover) {
    return node.inSet
      ? `${who} is left out, as all its neighbours are in the cover.`
      : `${who} cannot leave the cover: its edge to ${node.server.label} would be uncovered.`;
  }
  return node.inSet ? `${who} is chosen, and serves ${count(node.served, "other", "others")}.` : `${who} is served by ${node.server.label}.`;
}

function describePicture(data, grouped) {
  const { nodes, graph, placed, showsCover, allEdges } = data;
  d3.select("#picture-title").text(placed ? "The map" : data.linked ? "What stands for what" : grouped ? "Who serves whom" : "The graph");
  const part = nodes.length < graph.vertices
    ? `This page holds ${things(nodes.length, data)}: ${placed ? "those around the middle" : "part of the largest groups"}. ` : "";
  const view = grouped ? "The graph is too large or dense to draw, so each square is shown with the vertices that it serves. "
    : allEdges ? "" : "Only the links that serve are drawn. ";
  d3.select("#scope").text(`${part}${view}Scroll or pinch to zoom; names appear as there is room.`);
  const legend = keeps(data) ? ["Kept", "Dropped", "Stands for"]
    : showsCover ? ["Left out", "In the cover", "An edge that only it covers"] : ["Chosen", "Served", "Serves"];
  d3.selectAll("#set-name, #cover-name, #link-name").data(legend).text(String);
}

function fillTable(id, header, rows, cells = (row) => row) {
  d3.select(`${id} thead`).html("").append("tr").selectAll("th").data(header).join("th").text(String);
  const shown = d3.select(`${id} tbody`).selectAll("tr").data(rows).join("tr");
  shown.selectAll("td").data(cells).join("td").text(String);
  return shown;
}

function listChosen(nodes, data, moveTo) {
  const { showsCover, placed, chosen, loads } = data;
  const rows = d3.sort(nodes.filter((node) => node.inSet !== showsCover), (node) => -node.served);
  const served = Object.keys(loads).map(Number);
  d3.select("#choice-title").text(keeps(data) ? (showsCover ? "Dropped" : "Kept") : showsCover ? "The cover" : `The chosen ${placed ? "sites" : "vertices"}`);
  if (!showsCover) {
    const mean = (data.graph.vertices - chosen.size) / chosen.size;
    d3.select("#loads").text(`Each ${keeps(data) ? "stands for" : "serves"} from ${d3.min(served)} to ${d3.max(served)} others, ${Number(mean.toFixed(1))} on average.` +
      (loads[0] ? ` ${keeps(data) ? count(loads[0], "stands for", "stand for") : count(loads[0], "serves", "serve")} none.` : ""));
  }
  const show = (most) => {
    const [coverColumn, setColumn] = keeps(data) ? ["Kept in its place", "Others that it stands for"] : ["Needed for its edge to", "Others served"];
    const header = [data.linked ? "Item" : placed ? "Site" : "Vertex", placed ? "Cost" : "Weight", showsCover ? coverColumn : setColumn];
    fillTable("#chosen", header, rows.slice(0, most), (node) => [node.label, node.weight, showsCover ? node.server?.label ?? "itself" : node.served])
      .on("click", (event, node) => { moveTo(node); document.getElementById("graph").scrollIntoView({ block: "center" }); });
    d3.select("#more").attr("hidden", most >= rows.length ? "" : null).on("click", () => show(10 * most));
    const listed = Math.min(most, rows.length);
    d3.select("#listed").text(listed < chosen.size ? `${listed.toLocaleString("en")} of ${chosen.size.toLocaleString("en")} are shown; --table writes them all.` : "");
  };
  show(ROWS_AT_ONCE);
}

function showSolution(data) {
  const nodes = data.nodes.map(([label, weight, server, served, ...place], id) => ({ label, weight, served, place, inSet: server === id }));
  nodes.forEach((node, id) => { node.server = nodes[data.nodes[id][2]]; });
  const edges = d3.range(0, data.ends.length, 2).map((i) => [nodes[data.ends[i]], nodes[data.ends[i + 1]]]);
  const grouped = layOut(nodes, edges, data);
  describePicture(data, grouped);
  const moveTo = drawGraph(nodes, grouped ? [] : edges, data, (node) => d3.select("#why").text(explain(node, data)));
  d3.select("#search").on("submit", (event) => {
    event.preventDefault();
    const wanted = d3.select("#wanted").property("value").trim();
    const found = nodes.find((node) => node.label === wanted) ?? nodes.find((node) => node.label.toLowerCase().includes(wanted.toLowerCase()));
    if (found) moveTo(found); else d3.select("#why").text(`Nothing on this page is called ${wanted}.`);
  });
  listChosen(nodes, data, moveTo);
}

function describeStages({ statistics }) {
  const { stages, reducedVertices, reducedEdges, components, openComponents } = statistics;
  if (!stages) {
    d3.select("#reductions").text("One algorithm ran on the whole graph.");
    fillTable("#stages", ["Figure", "Value"], Object.entries(statistics));
    return;
  }
  let text = "The first solution and bound were the answer: no stage had anything to add, or time to.";
  if (reducedVertices === 0) text = "The reductions alone settled every vertex.";
  if (reducedVertices > 0) {
    text = `The reductions left ${count(reducedVertices, "vertex", "vertices")} and ${count(reducedEdges, "edge", "edges")} ` +
      `in ${count(components, "component", "components")}; ${openComponents} still had a gap at the end. ` +
      "Seconds are summed over threads.";
  }
  d3.select("#reductions").text(text);
  if (stages.length === 0) return;
  fillTable("#stages", ["Stage", "Seconds", "Better solutions", "Better bounds", "Components proved"], stages.map((stage) =>
    [STAGE_NAMES[stage.name] ?? stage.name, stage.seconds.toFixed(3), stage.betterSolutions, stage.betterBounds, stage.componentsProved]));
}

const data = JSON.parse(document.getElementById("data").textContent);
document.title = `${data.name}: ${data.kind}`;
d3.select("#source").text(
  `${data.name}: ${things(data.graph.vertices, data)}, ${data.placed ? count(data.graph.edges, "pair", "pairs") + " in range" : count(data.graph.edges, "edge", "edges")}. ` +
  `Solved by mmvc (${data.algorithm}) in ${data.seconds} s.`);
d3.select("#warnings").selectAll("li").data(data.warnings).join("li").text((warning) => `On reading: ${warning}`);
d3.select("#read").text(data.read && `Read as ${data.read}.`);
d3.select("#linked").text(`Linked: ${data.linked}.`);
if (data.spread.shares) drawSpread(data.spread); else d3.select(data.linked ? "#spread" : "#values").remove();
describeDecision(data);
describeStages(data);
if (data.nodes?.length) showSolution(data); else d3.selectAll("#picture, #choice").remove();
if (data.history.length) drawProgress(data); else d3.select("#progress").remove();
