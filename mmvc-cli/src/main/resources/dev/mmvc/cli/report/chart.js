
/** Axes with titles, as wide as the page, and with whole ticks where they show counts. The scales get their ranges here. */
function drawFrame(id, x, y, xTitle, yTitle, [wholeX, wholeY]) {
  const ticks = (scale, number, isWhole) => scale.ticks(number).filter((tick) => !isWhole || Number.isInteger(tick));
  const [width, height, left, right, top, bottom] = [document.querySelector("main").clientWidth - 32, 240, 76, 62, 24, 44];
  x.range([left, width - right]);
  y.range([height - bottom, top]);
  const svg = d3.select(id).attr("viewBox", [0, 0, width, height]).attr("font-size", 13);
  svg.append("g").attr("transform", `translate(0,${height - bottom})`).call(d3.axisBottom(x).tickValues(ticks(x, width / 130, wholeX)).tickFormat(d3.format(",~r"))).attr("font-size", 12);
  svg.append("g").attr("transform", `translate(${left},0)`).call(d3.axisLeft(y).tickValues(ticks(y, 5, wholeY)).tickFormat(d3.format(",~r"))).attr("font-size", 12);
  svg.append("text").attr("class", "title").attr("x", (left + width - right) / 2).attr("y", height - 6).attr("text-anchor", "middle").text(xTitle);
  svg.append("text").attr("class", "title").attr("x", 0).attr("y", 12).text(yTitle);
  return svg;
}

/** Each point is a place on the axis, a weight and its bound. */
function drawBounded(id, points, xTitle, yTitle, name, curve) {
  const [low, high] = d3.extent(points.flatMap((point) => point.slice(1)).filter((value) => value !== null));
  const isWhole = (columns) => points.every((point) => columns.every((column) => Number.isInteger(point[column] ?? 0)));
  const margin = (high - low || Math.abs(high) || 1) * 0.05;
  const x = d3.scaleLinear(d3.extent(points, (point) => point[0]), [0, 1]);
  const y = d3.scaleLinear([low - margin, high + margin], [0, 1]);
  const svg = drawFrame(id, x, y, xTitle, yTitle, [isWhole([0]), isWhole([1, 2])]);
  const last = points.at(-1);
  for (const [label, column, colour, dash] of [[name, 1, "var(--set)", null], ["bound", 2, "var(--ink)", "6 4"]]) {
    const line = d3.line((point) => x(point[0]), (point) => y(point[column])).defined((point) => point[column] !== null).curve(curve);
    svg.append("path").attr("class", "series").attr("d", line(points)).style("stroke", colour).attr("stroke-dasharray", dash);
    if (last[column] === null) continue;
    const above = last[column] > last[3 - column] || (last[1] === last[2] && column === 2);
    svg.append("text").attr("x", x(last[0]) + 6).attr("y", y(last[column]) + (above ? -3 : 12)).style("fill", colour).text(label);
  }
  return { svg, x, y };
}

/** The answers to a series of questions. */
function drawCurve(points, xTitle, yTitle, name) {
  if (!points.length) return;
  const { svg, x, y } = drawBounded("#chart", points, xTitle, yTitle, name, d3.curveLinear);
  svg.selectAll("circle").data(points).join("circle").attr("cx", (point) => x(point[0])).attr("cy", (point) => y(point[1])).attr("r", 3.5).style("fill", "var(--set)");
}

/** The items by their distance or similarity from the one that serves them. */
function drawReach({ least, most, counts, name, unit }, many) {
  const per = unit && most >= 1000 ? 1000 : 1;
  const x = d3.scaleLinear([least / per, most / per], [0, 1]);
  const y = d3.scaleLinear([0, d3.max(counts)], [0, 1]);
  const svg = drawFrame("#reach-chart", x, y, unit ? `${name} in ${per > 1 ? "km" : "m"}` : name, many, [false, true]);
  const width = (x.range()[1] - x.range()[0]) / counts.length;
  svg.selectAll("rect").data(counts).join("rect").style("fill", "var(--cover)").attr("data-items", String)
    .attr("x", (items, i) => x.range()[0] + i * width).attr("width", 0.9 * width).attr("y", y).attr("height", (items) => y(0) - y(items));
}

function drawProgress({ history, seconds, showsCover, keeps, weighted, measure, pick }) {
  const last = history.at(-1);
  const points = [[0, ...history[0].slice(1)], ...history, [Math.max(seconds, last[0]), last[1], last[2]]];
  drawBounded("#chart", points, "seconds", pick?.measure ?? (weighted ? measure : "count"), pick?.name ?? (keeps ? "kept" : showsCover ? "cover" : "set"), d3.curveStepAfter);
}

/** The pairs by their values, on a square-root scale, as the linked ones are often few. */
function drawSpread({ bars, name, threshold }) {
  const x = d3.scaleLinear([Math.min(threshold, bars[0][0]), Math.max(threshold, bars.at(-1)[1])], [0, 1]);
  const y = d3.scaleSqrt([0, d3.max(bars, (bar) => bar[2] + bar[3])], [0, 1]);
  const svg = drawFrame("#spread", x, y, name, "pairs", [false, true]);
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
