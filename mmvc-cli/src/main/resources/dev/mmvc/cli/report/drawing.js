"use strict";

const MOST_DRAWN_WHOLE = 300;
const MOST_EDGES_DRAWN_WHOLE = 3000;
const NEIGHBOURHOOD_SIZE = 90;

function explain(node) {
  const who = `${node.label} (weight ${node.weight})`;
  if (node.inSet) {
    return node.degree === 0
      ? `${who} is in the independent set, as it has no edge to cover.`
      : `${who} is in the independent set. All its neighbours (${node.degree}) are in the cover.`;
  }
  return node.witness === undefined
    ? `${who} cannot leave the cover: its self-loop would be uncovered.`
    : `${who} cannot leave the cover: its edge to ${node.witness} would be uncovered.`;
}

/** Breadth first, with a few neighbours from each vertex, so that one hub does not fill the picture. */
function neighbourhood(centre) {
  const chosen = new Set([centre]);
  for (const node of chosen) {
    const fresh = d3.sort(node.neighbours.filter((other) => !chosen.has(other)), (other) => !other.inSet);
    for (const other of fresh.slice(0, node === centre ? 30 : 6)) {
      if (chosen.size < NEIGHBOURHOOD_SIZE) chosen.add(other);
    }
  }
  return [...chosen];
}

function layOut(nodes, links) {
  for (const node of nodes) node.x = node.y = node.vx = node.vy = NaN;
  d3.forceSimulation(nodes)
    .force("link", d3.forceLink(links).distance(50))
    .force("charge", d3.forceManyBody().strength(-220))
    .force("x", d3.forceX().strength(0.03))
    .force("y", d3.forceY().strength(0.07))
    .force("collide", d3.forceCollide(16))
    .stop()
    .tick(300);
}

function drawVertices(nodes, onClick) {
  const shown = new Set(nodes);
  const links = nodes.flatMap((source) =>
    source.neighbours.filter((target) => shown.has(target) && source.id < target.id).map((target) => ({ source, target })));
  layOut(nodes, links);
  const [left, right] = d3.extent(nodes, (node) => node.x);
  const [top, bottom] = d3.extent(nodes, (node) => node.y);
  const width = Math.max(700, right - left + 100);
  const height = Math.max(260, bottom - top + 70);
  const svg = d3.select("#graph").attr("viewBox", [(left + right - width) / 2, (top + bottom - height) / 2, width, height]);
  svg.selectAll("*").remove();
  const scene = svg.append("g");
  const zoom = d3.zoom().on("zoom", (event) => scene.attr("transform", event.transform));
  svg.call(zoom).call(zoom.transform, d3.zoomIdentity);

  const edges = scene.selectAll("line").data(links).join("line").attr("class", "edge")
    .attr("x1", (link) => link.source.x).attr("y1", (link) => link.source.y)
    .attr("x2", (link) => link.target.x).attr("y2", (link) => link.target.y);
  const vertices = scene.selectAll("g").data(nodes).join("g")
    .attr("class", (node) => (node.inSet ? "vertex set" : "vertex cover"))
    .attr("transform", (node) => `translate(${node.x},${node.y})`)
    .attr("tabindex", 0).attr("aria-label", explain);
  vertices.append("path").attr("d", d3.symbol((node) => (node.inSet ? d3.symbolSquare : d3.symbolCircle), 240));
  vertices.append("text").attr("y", -13).text((node) => (node.label.length > 18 ? `${node.label.slice(0, 17)}…` : node.label));

  vertices.on("click", (event, node) => onClick(node)).on("mouseenter focus", (event, node) => {
    const lit = new Set([node, ...node.neighbours.filter((other) => node.inSet || other.label === node.witness)]);
    vertices.classed("lit", (other) => lit.has(other));
    edges.classed("lit", ({ source, target }) => (source === node && lit.has(target)) || (target === node && lit.has(source)));
    d3.select("#why").text(explain(node));
  });
}

function drawGraph({ nodes, ends, graph }) {
  nodes.forEach((node, id) => Object.assign(node, { id, neighbours: [] }));
  for (let i = 0; i < ends.length; i += 2) {
    nodes[ends[i]].neighbours.push(nodes[ends[i + 1]]);
    nodes[ends[i + 1]].neighbours.push(nodes[ends[i]]);
  }
  if (graph.vertices <= MOST_DRAWN_WHOLE && graph.edges <= MOST_EDGES_DRAWN_WHOLE) {
    drawVertices(nodes, () => {});
    return;
  }
  const carried = nodes.length < graph.vertices ? ` This page holds ${nodes.length.toLocaleString("en")} of the vertices.` : "";
  const centreOn = (centre) => {
    d3.select("#scope").text(`Too large to draw whole: these are some vertices near ${centre.label}. Click one to move there.${carried}`);
    drawVertices(neighbourhood(centre), centreOn);
  };
  d3.select("#search").attr("hidden", null).on("submit", (event) => {
    event.preventDefault();
    const wanted = d3.select("#wanted").property("value");
    const centre = nodes.find((node) => node.label === wanted);
    if (centre) centreOn(centre);
    d3.select("#why").text(centre ? explain(centre) : `This page has no vertex ${wanted}.`);
  });
  centreOn(d3.greatest(nodes, (node) => node.degree));
}
