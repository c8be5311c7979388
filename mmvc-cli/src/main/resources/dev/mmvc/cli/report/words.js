
/** A distance or a similarity, to five digits. */
function showValue(value, { unit }) {
  const far = unit && Math.abs(value) >= 1000;
  return `${(far ? value / 1000 : value).toLocaleString("en", { maximumSignificantDigits: 5 })}${far ? " km" : unit}`;
}

function headline({ chosen, keeps, showsCover, weighted, measure, items, demand, existing, one, many, statuses, pick }) {
  const own = items - demand - existing;
  const size = whole(chosen.size);
  if (pick) return `${size} of ${demand ? count(own, "candidate", "candidates") : count(own, one, many)} picked, ${pick.value}`;
  const decision = demand ? `${size} of ${count(own, "candidate", "candidates")} kept, to serve ${whole(statuses.served ?? 0)} of ${count(demand, one, many)}`
    : `${size} of ${count(own, one, many)} ${keeps ? `kept and ${whole(own - chosen.size)} dropped` : showsCover ? "in the cover" : "in the set"}`;
  return weighted ? `${decision}, at a total ${measure} of ${chosen.weight}` : decision;
}

function whatIsProved({ chosen, status, limit, pick }) {
  if (pick) return `${capital(pick.verdict)}.`;
  if (status === "optimal") return `${limit}.`;
  if (chosen.weight === chosen.bound) return `${limit}, but one may have a better total of the preferred values.`;
  const gap = (100 * Math.abs(chosen.weight - chosen.bound)) / Math.max(chosen.weight, chosen.bound);
  return `A better choice may exist, by at most ${Number((gap * 1.005).toPrecision(3))}%. ${limit} than ${chosen.bound}.`;
}

function describeDecision({ chosen, status, cause, claim, preferredTotal, pick }) {
  const badges = { optimal: "✓ Proved optimal.", infeasible: "Infeasible.", unknown: "Not proved." };
  d3.select("#verdict").classed("proved", status === "optimal");
  d3.select("#badge").text(badges[status] ?? "? Not proved optimal.");
  if (!chosen) {
    d3.select("#title").text(status === "infeasible" ? "There is no solution" : "No solution was found");
    d3.select("#proved").text(`Cause: ${cause}.`);
    return;
  }
  d3.select("#title").text(headline(data));
  d3.select("#proved").text(whatIsProved(data));
  d3.select("#found").text(pick ? `${Object.entries(pick.lines).map(([name, text]) => `${capital(name)}: ${text}.`).join(" ")} The value was measured again from the data.`
    : `${claim} This was checked.${preferredTotal ? ` The preferred values add up to ${preferredTotal}.` : ""}`);
}

/** What became of an item, in a sentence. */
function explain(node, { keeps, showsCover, weighted, measure, demand, reach, pick }) {
  const details = [...node.text, ...(weighted && !node.isDemand && node.status !== "existing" ? [`${measure} ${node.weight}`] : [])];
  const who = details.length ? `${node.short} (${details.join(", ")})` : node.short;
  const value = node.value === "" ? "" : `, at ${/^[aeiou]/i.test(reach.name) && !/^eu/i.test(reach.name) ? "an" : "a"} ${reach.name} of ${showValue(node.value, reach)}`;
  const others = count(node.served, "other", "others");
  if (node.status === "unreachable") return `${who} is out of every candidate's reach.`;
  if (node.status === "unserved") return `${who} is served by nothing that is kept.`;
  if (node.isDemand) return `${who} is served by ${node.server.short}${value}.`;
  if (node.status === "existing") return `${who} is there already, and serves ${whole(node.served)}.`;
  if (demand) return node.inSet ? `${who} is kept, and serves ${whole(node.served)}.` : `${who} is a candidate that is not kept.`;
  if (!node.server) return `${who} ${keeps ? "may not be kept, and is linked to nothing that is" : "has a loop or was fixed, and has no neighbour outside the cover"}.`;
  if (node.inSet && keeps) return `${who} is kept, and stands for ${others}.`;
  if (keeps) return pick ? `${who} is not picked: its nearest kept one is ${node.server.short}${value}.` : `${who} is dropped: ${node.server.short} stands for it${value}.`;
  if (showsCover) {
    return node.inSet ? `${who} is left out, as all its neighbours are in the cover.`
      : `${who} cannot leave the cover: its edge to ${node.server.short} would be uncovered.`;
  }
  return node.inSet ? `${who} is in the set, and serves ${others}.` : `${who} is served by ${node.server.short}.`;
}

/** The items that a chosen one serves, nearest first. */
function describeGroup(node, { reach }) {
  if (!node.inSet || node.served === 0) return "";
  const listed = d3.sort(node.group, (member) => (reach?.ofSimilarity ? -member.value : member.value)).slice(0, 500);
  const names = listed.map((member) => (member.value === "" ? member.short : `${member.short} (${showValue(member.value, reach)})`));
  const rest = node.served - listed.length;
  return `It serves ${names.join(", ")}${rest ? `${listed.length ? " and " : ""}${whole(rest)} that --table lists` : ""}.`;
}

function describePicture({ nodes, items, one, many, placed, keeps, allEdges, statuses }, grouped, shortened) {
  d3.select("#picture-title").text(placed ? "The map" : keeps ? "What stands for what" : grouped ? "Who serves whom" : "The graph");
  const always = d3.sum(["kept", "existing", "independent-set", "unreachable"], (status) => statuses[status] ?? 0);
  const part = nodes.length === items ? ""
    : `This page holds every ${one} that is ${keeps ? "kept" : "in the independent set"}${statuses.unreachable ? " or out of reach" : ""}. ` +
      `Of the other ${whole(items - always)} it holds ${whole(nodes.length - always)}, the same share of each group. `;
  const view = grouped ? `Each square is shown with the ${many} that it serves. ` : allEdges ? "" : "Only the links that serve are drawn. ";
  d3.select("#scope").text(`${part}${view}${shortened}`);
}
