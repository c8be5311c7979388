
const solved = d3.sort(data.rows.filter((row) => "kept" in row), (row) => row.threshold);
const hasLoss = data.rows.some((row) => row.unreachable);
document.title = `${data.name}: a sweep of thresholds`;
d3.select("#source").text(`${data.name}: ${count(data.items, "item", "items")}.`);
d3.select("#title").text(`The ${data.question} that can be kept, by ${data.measure}`);
fillList("#conditions", data.conditions);
describeReading(data);
fillTable("#rows", ["Threshold", "Links", "Kept", ...(data.weighted ? ["Weight"] : []), "Bound", ...(hasLoss ? ["Out of reach"] : []), "Status"], data.rows,
  (row) => [row.threshold, row.links, row.kept, ...(data.weighted ? [row.weight] : []), row.bound, ...(hasLoss ? [row.unreachable] : []), row.status].map((cell) => cell ?? ""));
if (solved.length) {
  const points = solved.map((row) => [row.threshold, row.weight, row.bound]);
  const { svg, x, y } = drawBounded("#chart", points, `threshold: ${data.measure}`, data.weighted ? "weight kept" : "items kept", "kept", d3.curveLinear);
  svg.selectAll("circle").data(points).join("circle").attr("cx", (point) => x(point[0])).attr("cy", (point) => y(point[1])).attr("r", 3.5).style("fill", "var(--set)");
}
