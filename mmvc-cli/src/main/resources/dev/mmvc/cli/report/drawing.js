
/** Pixels to the metre. Closer than this, coasts at 1:50 million would mislead. */
const FINEST_COAST = 0.02;

/** Draws on a canvas, with marks and labels that keep their size. Returns a function that moves to a node and its server. */
function drawGraph(nodes, edges, { geographic, showsCover, coasts, demand: hasDemand }, onPoint) {
  const canvas = document.getElementById("graph");
  const pen = canvas.getContext("2d");
  const inks = {};
  const colour = (name) => inks[name];
  const [left, right] = d3.extent(nodes, (node) => node.x);
  const [top, bottom] = d3.extent(nodes, (node) => node.y);
  const tree = d3.quadtree(nodes, (node) => node.x, (node) => node.y);
  const links = nodes.filter((node) => node.server && !node.inSet).map((node) => [node, node.server]);
  const byPriority = d3.sort(nodes, (node) => node.inSet === showsCover, (node) => -node.served);
  let [view, lit, width, height, fit] = [d3.zoomIdentity, null, 0, 0, 1];

  const fitted = (node) => [width / 2 + (node.x - (left + right) / 2) * fit, height / 2 + (node.y - (top + bottom) / 2) * fit];
  const at = (node) => view.apply(fitted(node));
  /** About how many pixels apart neighbouring marks are, before zooming. */
  const spacing = () => Math.sqrt((Math.max(30, (right - left) * fit) * Math.max(30, (bottom - top) * fit)) / nodes.length);
  const inView = ([x, y]) => x > -20 && y > -20 && x < width + 20 && y < height + 20;

  function stroke(pairs, name, thickness) {
    pen.beginPath();
    for (const [a, b] of pairs) {
      const [from, to] = [at(a), at(b)];
      if (inView(from) || inView(to)) { pen.moveTo(...from); pen.lineTo(...to); }
    }
    Object.assign(pen, { strokeStyle: colour(name), lineWidth: thickness }).stroke();
  }

  function drawCoasts() {
    pen.beginPath();
    for (const line of coasts) line.forEach((point, i) => (i ? pen.lineTo(...at(point)) : pen.moveTo(...at(point))));
    Object.assign(pen, { strokeStyle: colour("coast"), lineWidth: 1 }).stroke();
  }

  /** Demand is a small dot, a dropped candidate a ring, and what nothing can reach a cross. */
  function drawMarks(visible, radius) {
    for (const node of d3.sort(visible, (each) => each.inSet, (each) => !each.isDemand)) {
      const [x, y] = at(node);
      const ink = node.inSet ? inks.set : node.isDemand && !node.server ? inks.open : hasDemand && !node.isDemand ? inks.ink : inks.cover;
      Object.assign(pen, { fillStyle: ink, strokeStyle: ink, lineWidth: Math.min(1.5, radius) }).beginPath();
      if (node.inSet) {
        const half = Math.max(1.3 * radius, hasDemand ? 2.5 : 0);
        pen.fillRect(x - half, y - half, 2 * half, 2 * half);
      } else if (node.isDemand && !node.server) {
        for (const slope of [-1, 1]) { pen.moveTo(x - 3, y - 3 * slope); pen.lineTo(x + 3, y + 3 * slope); }
        pen.stroke();
      } else {
        pen.arc(x, y, (hasDemand && !node.isDemand ? 1.1 : 0.8) * radius, 0, 2 * Math.PI);
        if (hasDemand && !node.isDemand) pen.stroke(); else pen.fill();
      }
    }
  }

  /** A label is left out where it would overlap an earlier one. */
  function drawLabels(candidates, radius) {
    const boxes = [];
    Object.assign(pen, { textAlign: "center", strokeStyle: colour("paper"), lineWidth: 3, lineJoin: "round", fillStyle: colour("ink") });
    for (const node of candidates.slice(0, 600)) {
      const text = node.short.length > 22 ? `${node.short.slice(0, 10)}…${node.short.slice(-11)}` : node.short;
      pen.font = `${node.inSet === showsCover ? "" : "bold "}12px system-ui, sans-serif`;
      const half = pen.measureText(text).width / 2 + 3;
      const [x, y] = [Math.max(half, Math.min(width - half, at(node)[0])), at(node)[1] - 1.3 * radius - 4];
      if (boxes.some((box) => Math.abs(box.x - x) < box.half + half && Math.abs(box.y - y) < 14)) continue;
      boxes.push({ x, y, half });
      pen.strokeText(text, x, y);
      pen.fillText(text, x, y);
    }
  }

  function drawScale() {
    const metres = 10 ** Math.floor(Math.log10(width / 4 / (fit * view.k)));
    const text = metres >= 1000 ? `${metres / 1000} km` : `${metres} m`;
    Object.assign(pen, { font: "12px system-ui, sans-serif", textAlign: "left", strokeStyle: colour("paper"), lineWidth: 3, fillStyle: colour("ink") });
    pen.fillRect(10, height - 10, metres * fit * view.k, 2);
    pen.strokeText(text, 10, height - 15);
    pen.fillText(text, 10, height - 15);
  }

  function draw() {
    const room = spacing() * view.k;
    const radius = Math.max(0.9, Math.min(5, room / 5));
    const visible = byPriority.filter((node) => inView(at(node)));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    if (coasts && fit * view.k < FINEST_COAST) drawCoasts();
    if (room > 16) stroke(edges, "edge", 1);
    stroke(links, "link", Math.min(1.2, room / 25));
    if (lit) stroke(links.filter((link) => link.includes(lit)), "ink", 2.5);
    drawMarks(visible, radius);
    if (lit) {
      pen.beginPath();
      pen.arc(...at(lit), 2 * radius + 3, 0, 2 * Math.PI);
      Object.assign(pen, { strokeStyle: colour("ink"), lineWidth: 2 }).stroke();
    }
    const chosen = visible.filter((node) => node.inSet !== showsCover);
    const labelled = room > 38 ? visible : chosen.length <= (width * height) / 3000 ? chosen : [];
    drawLabels(lit && inView(at(lit)) ? [lit, lit.server ?? lit, ...labelled] : labelled, radius);
    if (geographic) drawScale();
  }

  function resize() {
    for (const name of ["set", "cover", "open", "ink", "link", "edge", "coast", "paper"]) inks[name] = getComputedStyle(canvas).getPropertyValue(`--${name}`);
    [width, height] = [canvas.clientWidth, canvas.clientHeight];
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    fit = Math.min((width - 50) / (right - left), (height - 60) / (bottom - top));
    if (!Number.isFinite(fit)) fit = 1;
    zoom.translateExtent([[-width / 2, -height / 2], [1.5 * width, 1.5 * height]]);
    draw();
  }

  // The wheel alone and one finger scroll the page.
  const zoom = d3.zoom().scaleExtent([1, 1e5])
    .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 : !event.button))
    .wheelDelta((event) => -Math.max(-100, Math.min(100, event.deltaY * (event.deltaMode ? 30 : 3))) / 200)
    .on("zoom", (event) => { view = event.transform; draw(); });
  const surface = d3.select(canvas).call(zoom).on("mousemove click", (event) => {
    const [x, y] = view.invert(d3.pointer(event));
    const node = tree.find((x - width / 2) / fit + (left + right) / 2, (y - height / 2) / fit + (top + bottom) / 2, 16 / fit / view.k);
    if (!node || node === lit) return;
    lit = node;
    onPoint(node);
    draw();
  });
  d3.select("#closer").on("click", () => surface.call(zoom.scaleBy, 2));
  d3.select("#farther").on("click", () => surface.call(zoom.scaleBy, 0.5));
  d3.select("#whole").on("click", () => surface.call(zoom.transform, d3.zoomIdentity));
  addEventListener("resize", resize);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", resize);
  resize();
  return (node) => {
    lit = node;
    const [[x, y], [serverX, serverY]] = [fitted(node), fitted(node.server ?? node)];
    const both = 0.6 * Math.min(width / Math.abs(x - serverX), height / Math.abs(y - serverY));
    const scale = Math.min(1e5, both, node.server && node.server !== node && Number.isFinite(both) ? 200 / spacing() : Math.max(view.k, 45 / spacing()));
    const centred = d3.zoomIdentity.translate(width / 2, height / 2).scale(scale).translate(-(x + serverX) / 2, -(y + serverY) / 2);
    surface.call(zoom.transform, scale > 1 ? centred : d3.zoomIdentity);
  };
}
