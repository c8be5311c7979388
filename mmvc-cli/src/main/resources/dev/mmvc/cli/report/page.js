
const ROWS_AT_ONCE = 25;

function describeDecision({ chosen, status, cause, limit, claim, keeps, showsCover, weighted, measure, items, demand, one, many, loads, preferredTotal }) {
  if (!chosen) {
    d3.select("#title").text(status === "infeasible" ? "There is no solution" : "No solution was found");
    d3.select("#badge").text(status === "infeasible" ? "Infeasible." : "Not proved.");
    d3.select("#proved").text(`Cause: ${cause}.`);
    return;
  }
  const [size, rest] = [chosen.size, items - chosen.size].map((number) => number.toLocaleString("en"));
  const served = d3.sum(Object.entries(loads), ([load, members]) => load * members).toLocaleString("en");
  const decision = demand ? `${size} of ${count(items - demand, "candidate", "candidates")} kept, to serve ${served} of ${count(demand, one, many)}`
    : `${size} of ${count(items, one, many)} ${keeps ? `kept and ${rest} dropped` : showsCover ? "in the cover" : "in the set"}`;
  d3.select("#title").text(weighted ? `${decision}, at a total ${measure} of ${chosen.weight}` : decision);
  const gap = (100 * Math.abs(chosen.weight - chosen.bound)) / Math.max(chosen.weight, chosen.bound);
  d3.select("#verdict").classed("proved", status === "optimal");
  d3.select("#badge").text(status === "optimal" ? "✓ Proved optimal." : "? Not proved optimal.");
  d3.select("#proved").text(status === "optimal" ? `${limit}.`
    : chosen.weight === chosen.bound ? `${limit}, but one may have a better total of the preferred values.`
    : `A better choice may exist, by at most ${Number((gap * 1.005).toPrecision(3))}%. ${limit} than ${chosen.bound}.`);
  d3.select("#found").text(`${claim} This was checked.${preferredTotal ? ` The preferred values add up to ${preferredTotal}.` : ""}`);
}

function explain(node, { keeps, showsCover, weighted, measure, demand }) {
  const details = [...node.text, ...(weighted && !node.isDemand ? [`${measure} ${node.weight}`] : [])];
  const who = details.length ? `${node.short} (${details.join(", ")})` : node.short;
  if (node.isDemand) return node.server ? `${who} is served by ${node.server.short}.` : `${who} is out of every candidate's reach.`;
  if (demand) return node.inSet ? `${who} is kept, and serves ${node.served.toLocaleString("en")}.` : `${who} is a candidate that is not kept.`;
  if (!node.server) return `${who} ${keeps ? "may not be kept, and is linked to nothing that is" : "has a loop or was fixed, and has no neighbour outside the cover"}.`;
  if (keeps) return node.inSet ? `${who} is kept, and stands for ${count(node.served, "other", "others")}.` : `${who} is dropped: ${node.server.short} stands for it.`;
  if (showsCover) {
    return node.inSet ? `${who} is left out, as all its neighbours are in the cover.`
      : `${who} cannot leave the cover: its edge to ${node.server.short} would be uncovered.`;
  }
  return node.inSet ? `${who} is in the set, and serves ${count(node.served, "other", "others")}.` : `${who} is served by ${node.server.short}.`;
}

function describePicture({ nodes, items, one, many, placed, keeps, showsCover, allEdges, demand }, grouped, shortened) {
  d3.select("#picture-title").text(placed ? "The map" : keeps ? "What stands for what" : grouped ? "Who serves whom" : "The graph");
  const part = nodes.length < items ? `This page holds ${count(nodes.length, one, many)}: ${placed ? "those around the middle" : "part of the largest groups"}. ` : "";
  const view = grouped ? `Each square is shown with the ${many} that it serves. ` : allEdges ? "" : "Only the links that serve are drawn. ";
  d3.select("#scope").text(`${part}${view}${shortened}Zoom with two fingers, or with Ctrl and the wheel.`);
  const legend = demand ? [["set", "Kept"], ["spare", "Other candidates"], ["cover", "Demand"], ["lost", "Out of reach"], ["link", "Serves"]]
    : d3.zip(["set", "cover", "link"], keeps ? ["Kept", "Dropped", "Stands for"]
      : showsCover ? ["Left out", "In the cover", "An edge that only it covers"] : ["In the set", "Served", "Serves"]);
  const entries = d3.select("#legend").selectAll("span").data(legend).join("span");
  entries.append("i").attr("class", ([mark]) => mark);
  entries.append("b").text(([, name]) => name);
}

/** A section with a table that grows on request. The page may hold fewer rows than the total. */
function listNodes(id, title, nodes, total, lastTitle, lastCell, show) {
  const section = d3.select(`#${id}-section`);
  if (total === 0) return section.remove();
  section.select("h2").text(title);
  const weighs = data.weighted && !nodes[0]?.isDemand;
  const capital = (word) => word[0].toUpperCase() + word.slice(1);
  const fill = (most) => {
    fillTable(`#${id}`, [capital(data.one), ...(weighs ? [capital(data.measure)] : []), ...(lastTitle ? [lastTitle] : [])], nodes.slice(0, most),
      (node) => [node.short, ...(weighs ? [node.weight] : []), ...(lastTitle ? [lastCell(node)] : [])])
      .on("click", (event, node) => { show(node, ""); document.getElementById("search").scrollIntoView(); });
    section.select("button").attr("hidden", most >= nodes.length ? "" : null).on("click", () => fill(10 * most));
    const listed = Math.min(most, nodes.length);
    section.select(".muted").text(listed < total ? `${listed.toLocaleString("en")} of ${total.toLocaleString("en")} are shown; --table writes them all.` : "");
  };
  return fill(ROWS_AT_ONCE);
}

function listSides(nodes, { keeps, showsCover, chosen, loads, items, demand }, show) {
  const members = d3.sort(nodes.filter((node) => node.inSet), (node) => -node.served);
  const others = nodes.filter((node) => !node.inSet && !node.isDemand);
  const size = showsCover ? items - chosen.size : chosen.size;
  const server = (node) => node.server?.short ?? "none";
  const [stands, stand] = keeps && !demand ? ["stands for", "stand for"] : ["serves", "serve"];
  if (!showsCover && size) {
    const [least, most] = d3.extent(Object.keys(loads).map(Number));
    const mean = d3.sum(Object.entries(loads), ([load, number]) => load * number) / size;
    d3.select("#loads").text(`Each ${stands} from ${least} to ${most}${demand ? "" : " others"}, ${Number(mean.toFixed(1))} on average.` +
      (loads[0] ? ` ${count(loads[0], stands, stand)} none.` : ""));
  }
  const sides = [
    [keeps ? "Kept" : showsCover ? "Left out of the cover" : "The set", members, size, keeps && !demand ? "Stands for" : "Serves", (node) => node.served],
    [keeps ? "Dropped" : showsCover ? "The cover" : "The others", others, items - demand - size,
      demand ? "" : keeps ? "Kept in its place" : showsCover ? "Needed for its edge to" : "Served by", server],
  ];
  if (showsCover) sides.reverse();
  listNodes("chosen", ...sides[0], show);
  listNodes("dropped", ...sides[1], show);
  listNodes("demand", "The demand", d3.sort(nodes.filter((node) => node.isDemand), (node) => Boolean(node.server)), demand, "Served by", server, show);
}

function showSolution() {
  const nodes = data.nodes.map(([label, weight, server, served, isDemand, text, ...place], id) => ({ label, weight, served, isDemand, text, place, inSet: server === id }));
  nodes.forEach((node, id) => { node.server = nodes[data.nodes[id][2]]; });
  const edges = d3.range(0, data.ends.length, 2).map((i) => [nodes[data.ends[i]], nodes[data.ends[i + 1]]]);
  const grouped = layOut(nodes, edges, data);
  describePicture(data, grouped, shorten(nodes));
  const moveTo = drawGraph(nodes, grouped ? [] : edges, data, (node) => d3.select("#why").text(explain(node, data)));
  const show = (node, preface) => {
    d3.select("#answer").text(preface + explain(node, data));
    moveTo(node);
  };
  offerSearch(nodes, data, show);
  listSides(nodes, data, show);
}

function describeValues({ spread, links }) {
  d3.select("#linked").text(`The strong bars hold the ${count(links, "linked pair", "linked pairs")}. The dashed line is the threshold: ${spread.name} ${spread.rule}.`);
  drawSpread(spread);
}

describeDecision(data);
document.title = `${data.name}: ${d3.select("#title").text()}`;
d3.select("#source").text(
  `${data.name}: ${count(data.items, data.one, data.many)}, ${data.keeps ? count(data.links, "linked pair", "linked pairs") : count(data.links, "edge", "edges")}. ` +
  `Solved by mmvc${data.seconds === undefined ? "" : ` in ${data.seconds} s`}.`);
fillList("#conditions", data.conditions);
d3.select("#certified").text(data.certified && `Certified, in a file that others can check without trusting mmvc: ${data.certified.replace("optimal: ", "")}.`);
describeReading(data);
if (data.spread?.bars.length) describeValues(data); else d3.select("#values").remove();
if (data.nodes?.length) showSolution(); else d3.selectAll("#picture, .side").remove();
if (data.history?.length) drawProgress(data); else d3.select("#progress").remove();
if (data.statistics) describeStages(data); else d3.select("#run").remove();
