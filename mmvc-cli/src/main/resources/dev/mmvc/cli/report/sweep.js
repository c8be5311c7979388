
const solved = d3.sort(data.rows.filter((row) => "kept" in row), (row) => row.threshold);
const hasLoss = data.rows.some((row) => row.unreachable);
document.title = `${data.name}: a sweep of thresholds`;
d3.select("#source").text(describeFiles(data));
d3.select("#meaning").text("The solid line is the best selection that was found at each threshold. The dashed line is a proved bound: " +
  `no selection there keeps ${data.question === "most" ? "more" : data.weighted ? "less" : "fewer"}. Where the two meet, the selection is optimal.`);
d3.select("#title").text(`The ${data.question} that can be kept, by ${data.measure}`);
fillList("#conditions", data.conditions);
describeReading(data);
fillTable("#rows", ["Threshold", "Links", "Kept", ...(data.weighted ? ["Weight"] : []), "Bound", ...(hasLoss ? ["Out of reach"] : []), "Status"], data.rows,
  (row) => [row.threshold, row.links, row.kept, ...(data.weighted ? [row.weight] : []), row.bound, ...(hasLoss ? [row.unreachable] : []), row.status].map((cell) => cell ?? ""));
drawCurve(solved.map((row) => [row.threshold, row.weight, row.bound]), `threshold: ${data.measure}`, data.weighted ? "weight kept" : "items kept", "kept");
