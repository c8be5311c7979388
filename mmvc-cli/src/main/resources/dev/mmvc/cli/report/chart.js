
/** Axes with titles, as wide as the page. The scales get their ranges here. */
function drawFrame(id, x, y, xTitle, yTitle, yTicks = y.ticks(5)) {
  const [width, height, left, right, top, bottom] = [document.querySelector("main").clientWidth - 32, 240, 70, 52, 24, 44];
  x.range([left, width - right]);
  y.range([height - bottom, top]);
  const svg = d3.select(id).attr("viewBox", [0, 0, width, height]).attr("font-size", 13);
  svg.append("g").attr("transform", `translate(0,${height - bottom})`).call(d3.axisBottom(x).ticks(width / 130)).attr("font-size", 12);
  svg.append("g").attr("transform", `translate(${left},0)`).call(d3.axisLeft(y).tickValues(yTicks).tickFormat(d3.format(",~r"))).attr("font-size", 12);
  svg.append("text").attr("class", "title").attr("x", (left + width - right) / 2).attr("y", height - 6).attr("text-anchor", "middle").text(xTitle);
  svg.append("text").attr("class", "title").attr("x", 0).attr("y", 12).text(yTitle);
  return svg;
}

/** Each point is a place on the axis, a weight and its bound. */
function drawBounded(id, points, xTitle, yTitle, name, curve) {
  const [low, high] = d3.extent(points.flatMap((point) => point.slice(1)));
  const margin = (high - low || Math.abs(high) || 1) * 0.05;
  const x = d3.scaleLinear(d3.extent(points, (point) => point[0]), [0, 1]);
  const y = d3.scaleLinear([low - margin, high + margin], [0, 1]);
  const svg = drawFrame(id, x, y, xTitle, yTitle);
  const last = points.at(-1);
  for (const [label, column, colour, dash] of [[name, 1, "var(--set)", null], ["bound", 2, "var(--ink)", "6 4"]]) {
    const line = d3.line((point) => x(point[0]), (point) => y(point[column])).curve(curve);
    svg.append("path").attr("class", "series").attr("d", line(points)).style("stroke", colour).attr("stroke-dasharray", dash);
    const above = last[column] > last[3 - column] || (last[1] === last[2] && column === 2);
    svg.append("text").attr("x", x(last[0]) + 6).attr("y", y(last[column]) + (above ? -3 : 12)).style("fill", colour).text(label);
  }
  return { svg, x, y };
}

function drawProgress({ history, seconds, showsCover, keeps, weighted, measure }) {
  const last = history.at(-1);
  const points = [[0, ...history[0].slice(1)], ...history, [Math.max(seconds, last[0]), last[1], last[2]]];
  drawBounded("#chart", points, "seconds", weighted ? measure : "count", keeps ? "kept" : showsCover ? "cover" : "set", d3.curveStepAfter);
}

/** The pairs by their values, on a square-root scale, as the linked ones are often few. */
function drawSpread({ bars, name, threshold }) {
  const x = d3.scaleLinear([Math.min(threshold, bars[0][0]), Math.max(threshold, bars.at(-1)[1])], [0, 1]);
  const y = d3.scaleSqrt([0, d3.max(bars, (bar) => bar[2] + bar[3])], [0, 1]);
  const svg = drawFrame("#spread", x, y, name, "pairs", y.ticks(4).filter(Number.isInteger));
  const parts = bars.flatMap(([from, to, linked, others]) => [
    { from, to, below: 0, pairs: linked, kind: "linked" },
    { from, to, below: linked, pairs: others, kind: "unlinked" },
  ]);
  svg.selectAll("rect").data(parts.filter((part) => part.pairs)).join("rect")
    .attr("class", (part) => part.kind).attr("data-pairs", (part) => part.pairs)
    .attr("x", (part) => x(part.from)).attr("width", (part) => 0.9 * (x(part.to) - x(part.from)))
    .attr("y", (part) => y(part.below + part.pairs)).attr("height", (part) => y(part.below) - y(part.below + part.pairs))
    .append("title").text((part) => count(part.pairs, "pair", "pairs"));
  svg.append("path").attr("d", `M${x(threshold)},${y.range()[1] - 6}V${y(0)}`).style("stroke", "var(--ink)").attr("stroke-dasharray", "4 3");
}
