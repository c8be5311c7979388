
/** Each kind of mark: its ink, its outline in a box from -1 to 1, whether that is filled, and its least half width in pixels. Later ones lie on top. */
const MARKS = {
  dot: { ink: "cover", path: "M-.8,0a.8,.8 0 1 0 1.6,0a.8,.8 0 1 0 -1.6,0", filled: true, least: 0 },
  ring: { ink: "ink", path: "M-1.1,0a1.1,1.1 0 1 0 2.2,0a1.1,1.1 0 1 0 -2.2,0", filled: false, least: 0 },
  triangle: { ink: "open", path: "M0,-1L1,.8H-1Z", filled: true, least: 1.5 },
  cross: { ink: "open", path: "M-1,-1L1,1M-1,1L1,-1", filled: false, least: 3 },
  frame: { ink: "ink", path: "M-1.3,-1.3H1.3V1.3H-1.3Z", filled: true, least: 2 },
  square: { ink: "set", path: "M-1.3,-1.3H1.3V1.3H-1.3Z", filled: true, least: 0 },
};

function markOf(node, { demand }) {
  const special = { existing: "frame", unreachable: "cross", unserved: "triangle" };
  return special[node.status] ?? (node.inSet ? "square" : demand && !node.isDemand ? "ring" : "dot");
}

/** The strong and the faint lines, each with its words. A cover's strong edges are those that one vertex alone covers. */
function linesOf(nodes, edges, { keeps, showsCover, demand, pick }) {
  if (showsCover && edges.length) {
    const [strong, faint] = [true, false].map((alone) => edges.filter(([a, b]) => (a.inSet || b.inSet) === alone));
    return { strong, faint, names: ["An edge with one end in the cover", "An edge with both ends in it"] };
  }
  const strong = nodes.filter((node) => node.server && !node.inSet).map((node) => [node, node.server]);
  const serving = showsCover ? "An edge that only its cover vertex covers" : pick && !demand ? "To the nearest kept" : keeps && !demand ? "Stands for" : "Serves";
  return { strong, faint: edges.filter(([a, b]) => a.server !== b && b.server !== a), names: [serving, keeps ? "Other links" : "Other edges"] };
}

/** The symbols are drawings, as a printer leaves backgrounds out. */
function drawLegend(nodes, lines, { keeps, showsCover, demand, pick }) {
  const [square, dot] = demand ? ["Kept", "Demand"] : keeps ? ["Kept", pick ? "Not picked" : "Dropped"] : showsCover ? ["Left out", "In the cover"] : ["In the set", "Served"];
  const names = { square, frame: "There already", ring: "Other candidates", dot, triangle: "Not served", cross: "Out of reach" };
  const used = new Set(nodes.map((node) => node.mark));
  const entries = [
    ...Object.keys(names).filter((mark) => used.has(mark)).map((mark) => ({ ...MARKS[mark], name: names[mark] })),
    ...[lines.strong, lines.faint].flatMap((drawn, i) => (drawn.length ? [{ ink: i ? "edge" : "link", path: "M-2,0H2", name: lines.names[i], dash: i ? "0.8 0.5" : null }] : [])),
  ];
  const spans = d3.select("#legend").selectAll("span").data(entries).join("span");
  spans.append("svg").attr("viewBox", "-2 -2 4 4").append("path").attr("d", ({ path }) => path).attr("stroke-width", 0.35).attr("stroke-dasharray", ({ dash }) => dash)
    .style("fill", ({ ink, filled }) => (filled ? `var(--${ink})` : "none")).style("stroke", ({ ink, filled }) => (filled ? "none" : `var(--${ink})`));
  spans.append("b").text(({ name }) => name);
}
