
/** The coasts and borders, as lines of points on the map. Each is an arc of the page's TopoJSON, which stores steps on a grid. */
function readCoasts(project) {
  const { arcs, transform: { scale, translate } } = JSON.parse(document.getElementById("world").textContent);
  return arcs.flatMap((steps) => {
    const lines = [[]];
    let [east, north, last] = [0, 0, null];
    for (const step of steps) {
      [east, north] = [east + step[0], north + step[1]];
      const point = project(north * scale[1] + translate[1], east * scale[0] + translate[0]);
      // A line that crosses the far side of the map starts again.
      if (last && Math.abs(point.turn - last.turn) > 180) lines.push([]);
      lines.at(-1).push(last = point);
    }
    return lines;
  });
}
