"use strict";

const data = JSON.parse(document.getElementById("data").textContent);

const whole = (number) => number.toLocaleString("en");
const capital = (text) => text[0].toUpperCase() + text.slice(1);

function count(number, one, many) {
  return `${whole(number)} ${number === 1 ? one : many}`;
}

/** The listener is told true before the page is printed, and false afterwards. The page is in light colours meanwhile. */
function onPrinting(listener) {
  const tell = (now) => {
    document.documentElement.classList.toggle("printing", now);
    listener(now);
  };
  addEventListener("beforeprint", () => tell(true));
  addEventListener("afterprint", () => tell(false));
  matchMedia("print").addEventListener("change", (event) => tell(event.matches));
}

/** Each file with what it holds. Points come from files of their own, while a list only names items of the input. */
function describeFiles({ name, demandFile, existingFile, items, demand, existing, arePoints, one = "item", many = "items" }) {
  const own = items - demand - (arePoints ? existing : 0);
  const toServe = `${count(demand, one, many)} to serve`;
  const candidates = count(own, "candidate", "candidates");
  const files = [[name, demand === 0 ? count(own, one, many) : arePoints ? candidates : `${candidates} and ${toServe}`],
    [demandFile, toServe], [existingFile, count(existing, `existing ${one}`, `existing ${many}`)]];
  return files.filter(([file]) => file).map(([file, holds]) => `${file}: ${holds}.`).join(" ");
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
