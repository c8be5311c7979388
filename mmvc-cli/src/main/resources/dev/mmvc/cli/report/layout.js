
const MOST_LAID_OUT_BY_FORCES = 300;
const EARTH = 6371008.8;
const RADIANS = Math.PI / 180;

/**
 * Both projections keep shapes true everywhere: Mercator's, and near a pole the stereographic. The map is centred on the
 * sites' mean longitude, so that the date line cuts nothing. It can tell the metres that a unit stands for at any place.
 */
function placeOnMap(nodes) {
  const mean = (part) => d3.mean(nodes, (node) => part(node.place[1] * RADIANS));
  const middle = Math.atan2(mean(Math.sin), mean(Math.cos)) / RADIANS;
  const usual = d3.median(nodes, (node) => node.place[0]);
  const pole = Math.abs(usual) > 72 ? Math.sign(usual) : 0;
  const project = (latitude, longitude) => {
    const turn = ((longitude - middle + 540) % 360) - 180;
    if (!pole) return { turn, x: turn * RADIANS * EARTH, y: -EARTH * Math.asinh(Math.tan(Math.max(-89, Math.min(89, latitude)) * RADIANS)) };
    const out = 2 * EARTH * Math.tan((Math.min(175, 90 - pole * latitude) * RADIANS) / 2);
    return { turn: 0, x: out * Math.sin(turn * RADIANS), y: pole * out * Math.cos(turn * RADIANS) };
  };
  for (const node of nodes) Object.assign(node, project(...node.place));
  return { coasts: readCoasts(project), metresAt: (x, y) => (pole ? 1 / (1 + (x * x + y * y) / (4 * EARTH * EARTH)) : 1 / Math.cosh(y / EARTH)) };
}

function placeByForces(nodes, edges) {
  d3.forceSimulation(nodes)
    .force("link", d3.forceLink(edges.map(([source, target]) => ({ source, target }))).distance(50))
    .force("charge", d3.forceManyBody().strength(-220))
    .force("x", d3.forceX().strength(0.03))
    .force("y", d3.forceY().strength(0.07))
    .stop()
    .tick(300);
}

/** Each vertex of the set in the middle of those that it serves, the largest groups innermost. */
function placeInGroups(nodes) {
  const groups = d3.sort(d3.groups(nodes, (node) => node.server ?? node), ([, members]) => -members.length)
    .map(([head, members]) => ({ head, members: members.filter((node) => node !== head), r: Math.sqrt(members.length + 1) + 0.8 }));
  for (const { head, members, x, y } of d3.packSiblings(groups)) {
    Object.assign(head, { x, y });
    members.forEach((node, i) => {
      const [radius, angle] = [Math.sqrt(i + 2), i * Math.PI * (3 - Math.sqrt(5))];
      Object.assign(node, { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) });
    });
  }
}

/** Gives each node an x and a y, and sites on the globe their map. Returns whether the nodes are in groups, and so say nothing of the edges. */
function layOut(nodes, edges, data) {
  const { placed, geographic, allEdges } = data;
  const grouped = !placed && !(allEdges && nodes.length <= MOST_LAID_OUT_BY_FORCES && edges.length <= 4 * nodes.length);
  if (geographic) data.map = placeOnMap(nodes);
  else if (placed) nodes.forEach((node) => Object.assign(node, { x: node.place[0], y: -node.place[1] }));
  else if (grouped) placeInGroups(nodes);
  else placeByForces(nodes, edges);
  return grouped;
}
