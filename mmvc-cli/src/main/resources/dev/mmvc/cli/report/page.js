
function readNodes() {
  const nodes = data.nodes.map(([label, weight, server, served, isDemand, text, status, value, ...place], id) =>
    ({ label, weight, served, isDemand, text, status, value, place, inSet: server === id, group: [] }));
  nodes.forEach((node, id) => {
    Object.assign(node, { server: nodes[data.nodes[id][2]], mark: markOf(node, data) });
    if (!node.inSet) node.server?.group.push(node);
  });
  return nodes;
}

function showSolution() {
  const nodes = readNodes();
  const edges = d3.range(0, data.ends.length, 2).map((i) => [nodes[data.ends[i]], nodes[data.ends[i + 1]]]);
  const grouped = layOut(nodes, edges, data);
  const lines = linesOf(nodes, grouped ? [] : edges, data);
  describePicture(data, grouped, shorten(nodes));
  drawLegend(nodes, lines, data);
  const point = (node) => d3.select("#why").text(explain(node, data));
  const moveTo = drawGraph(nodes, lines, data, point);
  const show = (node, preface) => {
    d3.select("#answer").text(preface + explain(node, data));
    d3.select("#group").text(describeGroup(node, data));
    point(node);
    moveTo(node);
  };
  offerSearch(nodes, data, show);
  listSides(nodes, data, show);
}

function describeValues({ spread, links }) {
  d3.select("#linked").text(`The strong bars hold the ${count(links, "linked pair", "linked pairs")}. The dashed line is the threshold: ${spread.name} ${spread.rule}.`);
  drawSpread(spread);
}

function describeReach({ reach, one, many }) {
  const [least, median, most] = [reach.least, reach.median, reach.most].map((value) => showValue(value, reach));
  d3.select("#reach-words").text(`The ${reach.name} between each ${one} and the one that serves it runs from ${least} to ${most}. The median is ${median}.`);
  if (reach.least < reach.most) drawReach(reach, many); else d3.select("#reach-chart").remove();
}

describeDecision(data);
document.title = `${data.name}: ${d3.select("#title").text()}`;
const linkCount = data.pick ? "" : ` ${data.keeps ? count(data.links, "linked pair", "linked pairs") : count(data.links, "edge", "edges")}.`;
d3.select("#source").text(`${describeFiles(data)}${linkCount} Solved by mmvc${data.seconds === undefined ? "" : ` in ${data.seconds} s`}.`);
fillList("#conditions", data.conditions);
d3.select("#certified").text(data.certified && `Certified, in a file that others can check without trusting mmvc: ${data.certified.replace("optimal: ", "")}.`);
describeReading(data);
if (data.spread?.bars.length) describeValues(data); else d3.select("#values").remove();
if (data.reach) describeReach(data); else d3.select("#reach").remove();
if (data.nodes?.length) showSolution(); else d3.selectAll("#picture, .side").remove();
if (data.history?.length) drawProgress(data); else d3.select("#progress").remove();
if (data.statistics) describeStages(data); else d3.select("#run").remove();
