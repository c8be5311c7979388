
const ROWS_AT_ONCE = 25;

/** A section with a table that grows on request. The page may hold fewer rows than the total. Each column is a title and a cell. */
function listNodes({ id, title, nodes, total, columns, printsAll }, show) {
  const section = d3.select(`#${id}-section`);
  if (!total) return section.remove();
  section.select("h2").text(title);
  const all = [[capital(data.one), (node) => node.short], ...columns];
  let wanted = ROWS_AT_ONCE;
  const fill = (most) => {
    fillTable(`#${id}`, all.map(([name]) => name), nodes.slice(0, most), (node) => all.map(([, cell]) => cell(node)))
      .on("click", (event, node) => { show(node, ""); document.getElementById("search").scrollIntoView(); });
    section.select("button").attr("hidden", most >= nodes.length ? "" : null).on("click", () => fill(wanted *= 10));
    const listed = Math.min(most, nodes.length);
    section.select(".muted").text(listed < total ? `${whole(listed)} of ${whole(total)} are shown; --table writes them all.` : "");
  };
  if (printsAll) onPrinting((now) => fill(now ? Infinity : wanted));
  return fill(wanted);
}

function describeLoads({ loads, keeps, demand }) {
  const size = d3.sum(Object.values(loads));
  const [stands, stand] = keeps && !demand ? ["stands for", "stand for"] : ["serves", "serve"];
  const [least, most] = d3.extent(Object.keys(loads).map(Number));
  const mean = d3.sum(Object.entries(loads), ([load, number]) => load * number) / size;
  if (!size) return;
  d3.select("#loads").text(`Each ${stands} from ${whole(least)} to ${whole(most)}${demand ? "" : " others"}, ${Number(mean.toFixed(1))} on average.` +
    (loads[0] ? ` ${count(loads[0], stands, stand)} none.` : ""));
}

function listSides(nodes, { keeps, showsCover, statuses, demand, weighted, measure, reach, pick }, show) {
  const having = (...names) => ({ nodes: nodes.filter((node) => names.includes(node.status)), total: d3.sum(names, (name) => statuses[name]) });
  const busiest = (part) => ({ ...part, nodes: d3.sort(part.nodes, (node) => -node.served) });
  const weight = weighted ? [[capital(measure), (node) => node.weight]] : [];
  const load = [keeps && !demand ? "Stands for" : "Serves", (node) => whole(node.served)];
  const server = (title) => [[title, (node) => node.server?.short ?? "none"],
    ...(reach ? [[capital(reach.name), (node) => (node.value === "" ? "" : showValue(node.value, reach))]] : [])];
  const serverTitle = pick ? "Nearest kept" : keeps ? "Kept in its place" : showsCover ? "Needed for its edge to" : "Served by";
  const sides = [
    { ...busiest(having("kept", "independent-set")), title: keeps ? "Kept" : showsCover ? "Left out of the cover" : "The set", columns: [...weight, load] },
    { ...having("dropped", "cover"), title: pick ? "Not picked" : keeps ? "Dropped" : showsCover ? "The cover" : "The others", columns: [...weight, ...(demand ? [] : server(serverTitle))] },
  ];
  if (showsCover) sides.reverse(); else describeLoads(data);
  [
    { ...sides[0], id: "chosen", printsAll: true },
    { ...busiest(having("existing")), id: "existing", title: "There already", columns: [load], printsAll: true },
    { ...having("unreachable"), id: "unreachable", title: "Out of every candidate's reach", columns: [], printsAll: true },
    { ...having("unserved"), id: "unserved", title: "Not served", columns: [] },
    { ...sides[1], id: "dropped" },
    { ...having("served"), id: "demand", title: "The demand that is served", columns: server("Served by") },
  ].forEach((table) => listNodes(table, show));
}
