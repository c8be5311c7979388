"use strict";

const data = JSON.parse(document.getElementById("data").textContent);

function count(number, one, many) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

function fillList(id, sentences) {
  d3.select(id).selectAll("li").data(sentences).join("li").text(String);
}

function fillTable(id, header, rows, cells = (row) => row) {
  d3.select(`${id} thead`).html("").append("tr").selectAll("th").data(header).join("th").text(String);
  const shown = d3.select(`${id} tbody`).selectAll("tr").data(rows).join("tr");
  shown.selectAll("td").data(cells).join("td").text(String);
  return shown;
}

function describeReading({ read, leftOut, warnings }) {
  d3.select("#read").text(read && `Read as ${read}.`);
  fillList("#warnings", [...warnings.map((warning) => `Note: ${warning}.`), ...leftOut.map((rows) => `Left out: ${rows}.`)]);
}
