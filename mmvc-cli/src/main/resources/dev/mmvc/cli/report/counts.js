
const hasShare = data.goal === "coverage";
const isFloor = (data.goal === "radius") !== data.ofSimilarity && !hasShare;
document.title = `${data.name}: the ${data.goal} at each count`;
d3.select("#source").text(describeFiles({ ...data, demand: data.demand?.size ?? 0 }));
d3.select("#title").text(`The ${data.goal} that each number of items gives`);
d3.select("#meaning").text(`The solid line is the best choice that was found. The dashed line is a proved bound: no choice of so many has a ${isFloor ? "lower" : "higher"} value. ` +
  "Where the two meet, the choice is optimal.");
d3.select("#conditions-title").text("The conditions");
fillList("#conditions", data.conditions);
describeReading(data);
const figure = (value) => (value === null ? "infinite" : value.toLocaleString("en", { maximumSignificantDigits: hasShare ? 15 : 7 }));
fillTable("#rows", ["Count", capital(data.measure), "Bound", ...(hasShare ? ["Share"] : []), "Status"], data.rows,
  (row) => [row.count, figure(row.value), figure(row.bound), ...(hasShare ? [`${Math.floor(1e4 * row.share) / 100}%`] : []), row.status]);
drawCurve(data.rows.filter((row) => row.value !== null).map((row) => [row.count, row.value, row.bound]), "items picked", data.measure, data.goal);
