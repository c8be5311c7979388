
const MOST_LAID_OUT_BY_FORCES = 300;
const METRES_PER_DEGREE = 111195;

/** Around the sites' mean direction, so that the date line cuts nothing. The unit is about a metre. */
function placeOnMap(nodes) {
  const mean = (part) => d3.mean(nodes, (node) => part((node.place[1] * Math.PI) / 180));
  const middle = (Math.atan2(mean(Math.sin), mean(Math.cos)) * 180) / Math.PI;
  const squeeze = Math.max(0.05, Math.cos((d3.mean(nodes, (node) => node.place[0]) * Math.PI) / 180));
  const project = (latitude, longitude) => {
    const turn = ((longitude - middle + 540) % 360) - 180;
    return { turn, x: turn * squeeze * METRES_PER_DEGREE, y: -latitude * METRES_PER_DEGREE };
  };
  for (const node of nodes) Object.assign(node, project(...node.place));
  return project;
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

/** Gives each node an x and a y, and a map its coasts. Returns whether the nodes are in groups, and so say nothing of the edges. */
function layOut(nodes, edges, data) {
  const { placed, geographic, allEdges } = data;
  const grouped = !placed && !(allEdges && nodes.length <= MOST_LAID_OUT_BY_FORCES && edges.length <= 4 * nodes.length);
  if (geographic) data.coasts = readCoasts(placeOnMap(nodes));
  else if (placed) nodes.forEach((node) => Object.assign(node, { x: node.place[0], y: -node.place[1] }));
  else if (grouped) placeInGroups(nodes);
  else placeByForces(nodes, edges);
  return grouped;
}
