
/** Gives each node a short name, without the folders and the ending that all labels share. */
function shorten(nodes) {
  let [start, end] = [nodes[0].label, nodes[0].label];
  for (const { label } of nodes) {
    while (!label.startsWith(start)) start = start.slice(0, -1);
    while (!label.endsWith(end)) end = end.slice(1);
  }
  start = nodes.length > 1 ? start.match(/^.*[/\\]|^.{16,}[_.:|-]|^/s)[0] : "";
  end = start ? end.match(/[./][\w./]*$|$/)[0] : "";
  if (nodes.some(({ label }) => label.length <= start.length + end.length)) [start, end] = ["", ""];
  for (const node of nodes) node.short = node.label.slice(start.length, node.label.length - end.length);
  return start ? `Names are shown without ${start}${end && `…${end}`}. ` : "";
}

/** The best matches: a name as typed, then in any letter case, then another column, then a part of either. */
function findNodes(nodes, wanted) {
  const lower = wanted.toLowerCase();
  const tests = [
    [true, (node) => node.label === wanted || node.short === wanted],
    [true, (node) => [node.label, node.short].some((name) => name.toLowerCase() === lower)],
    [true, (node) => node.text.some((cell) => cell.toLowerCase() === lower)],
    [false, (node) => node.short.toLowerCase().includes(lower)],
    [false, (node) => node.text.some((cell) => cell.toLowerCase().includes(lower))],
  ];
  for (const [exact, test] of tests) {
    const matches = nodes.filter(test);
    if (matches.length) return { exact, matches };
  }
  return { exact: false, matches: [] };
}

/** Finding the same text again goes on to its next match. */
function offerSearch(nodes, { items, many }, show) {
  let [last, turn] = ["", 0];
  d3.select("#search").on("submit", (event) => {
    event.preventDefault();
    const wanted = d3.select("#wanted").property("value").trim();
    if (!wanted) return;
    [last, turn] = [wanted, wanted === last ? turn + 1 : 0];
    const { exact, matches } = findNodes(nodes, wanted);
    const partial = nodes.length < items;
    const missing = `Nothing on this page is called “${wanted}”.` +
      (partial ? ` It holds ${nodes.length.toLocaleString("en")} of ${items.toLocaleString("en")} ${many}; --table writes them all.` : "");
    // On a page that lacks some items, a longer name is more likely another item than the wanted one.
    if (!matches.length || (!exact && partial && turn === 0)) {
      d3.select("#group").text("");
      d3.select("#answer").text(missing + (matches.length ? " Find again for partial matches." : ""));
      return;
    }
    const index = (turn - (!exact && partial ? 1 : 0)) % matches.length;
    const position = matches.length > 1 ? `${index + 1} of ${matches.length}, Find again for the next` : "";
    show(matches[index], exact ? position && `Match ${position}: ` : `Partial match${position && ` ${position}`}: `);
  });
}
