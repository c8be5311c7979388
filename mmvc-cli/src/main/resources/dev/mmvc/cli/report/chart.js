
/** Each point of the history is the seconds, the shown side's weight and its bound. */
function drawProgress({ history, seconds, showsCover }) {
  const [width, height, left, right, top, bottom] = [document.getElementById("progress").clientWidth, 220, 66, 50, 16, 40];
  const last = history[history.length - 1];
  const points = [...history, [Math.max(seconds, last[0]), last[1], last[2]]];
  const [low, high] = d3.extent(points.flatMap((point) => point.slice(1)));
  const margin = (high - low || Math.abs(high) || 1) * 0.05;
  const x = d3.scaleLinear([0, points[points.length - 1][0]], [left, width - right]);
  const y = d3.scaleLinear([low - margin, high + margin], [height - bottom, top]);
  const svg = d3.select("#chart").attr("viewBox", [0, 0, width, height]);
  svg.append("g").attr("transform", `translate(0,${height - bottom})`).call(d3.axisBottom(x).ticks(width / 110)).attr("font-size", 12);
  svg.append("g").attr("transform", `translate(${left},0)`).call(d3.axisLeft(y).ticks(5)).attr("font-size", 12);
  svg.append("text").attr("x", width / 2).attr("y", height - 4).attr("font-size", 13).text("seconds");
  const series = [
    { name: showsCover ? "cover" : "set", column: 1, colour: showsCover ? "var(--cover)" : "var(--set)", dash: null },
    { name: "bound", column: 2, colour: "var(--ink)", dash: "6 4" },
  ];
  for (const { name, column, colour, dash } of series) {
    const line = d3.line((point) => x(point[0]), (point) => y(point[column])).curve(d3.curveStepAfter);
    svg.append("path").attr("class", "series").attr("d", line(points)).style("stroke", colour).attr("stroke-dasharray", dash);
    const above = points[0][column] > points[0][3 - column] || (points[0][1] === points[0][2] && column === 2);
    svg.append("text").attr("x", width - right + 6).attr("y", y(last[column]) + (above ? -3 : 13))
      .attr("font-size", 13).style("fill", colour).text(name);
  }
}

/** The values of all pairs as bars, on a square-root scale, as the linked ones are often few. */
function drawSpread({ from, to, shares, threshold, linkedAbove }) {
  const [width, height, left, right, top, bottom] = [document.getElementById("values").clientWidth, 170, 52, 20, 22, 24];
  const x = d3.scaleLinear([from, to], [left, width - right]);
  const y = d3.scaleSqrt([0, d3.max(shares)], [height - bottom, top]);
  const edge = (bin) => from + ((to - from) * bin) / shares.length;
  const svg = d3.select("#spread").attr("viewBox", [0, 0, width, height]);
  svg.selectAll("rect").data(shares).join("rect")
    .attr("x", (share, bin) => x(edge(bin))).attr("width", 0.9 * (x(edge(1)) - left))
    .attr("y", y).attr("height", (share) => y(0) - y(share))
    .style("fill", (share, bin) => (edge(bin + 0.5) > threshold === linkedAbove ? "var(--ink)" : "var(--coast)"));
  svg.append("g").attr("transform", `translate(0,${height - bottom})`).call(d3.axisBottom(x).ticks(width / 110)).attr("font-size", 12);
  svg.append("g").attr("transform", `translate(${left},0)`).call(d3.axisLeft(y).ticks(3, "%")).attr("font-size", 12);
  svg.append("path").attr("d", `M${x(threshold)},${top - 4}V${height - bottom}`).style("stroke", "var(--ink)").attr("stroke-dasharray", "4 3");
  svg.append("text").attr("x", x(threshold)).attr("y", top - 8).attr("font-size", 13).attr("text-anchor", x(threshold) > width / 2 ? "end" : "start")
    .text(linkedAbove ? `${threshold}: linked to the right` : `${threshold}: linked to the left`);
}
