
/** Pixels to the metre. Closer than this, coasts at 1:50 million would mislead. */
const FINEST_COAST = 0.02;
const PRINTED_SIZE = [900, 600];

function boxOf(nodes) {
  const [[left, right], [top, bottom]] = [d3.extent(nodes, (node) => node.x), d3.extent(nodes, (node) => node.y)];
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** The nodes without those that lie far from nine tenths of them. */
function bulkOf(nodes) {
  const spans = ["x", "y"].map((axis) => [0.05, 0.95].map((share) => d3.quantile(nodes, share, (node) => node[axis])));
  const leeway = 0.2 * d3.max(spans, ([low, high]) => high - low);
  const bulk = nodes.filter(({ x, y }) => [x, y].every((value, axis) => value >= spans[axis][0] - leeway && value <= spans[axis][1] + leeway));
  const [all, most] = [boxOf(nodes), boxOf(bulk)];
  return nodes.length >= 20 && leeway > 0 && Math.max(all.width, all.height) > 1.3 * Math.max(most.width, most.height) ? bulk : nodes;
}

/** Paints one view of the nodes, with marks and labels that keep their size. A view has a middle, and its pixels to the unit. */
function paint(pen, { nodes, byPriority, lines, map, inks, width, height, lit, showsCover }, view, room) {
  const at = ({ x, y }) => [width / 2 + (x - view.x) * view.scale, height / 2 + (y - view.y) * view.scale];
  const inView = ([x, y]) => x > -20 && y > -20 && x < width + 20 && y < height + 20;
  const radius = Math.max(0.9, Math.min(5, room / 5));
  const visible = byPriority.filter((node) => inView(at(node)));

  function stroke(paths, ink, thickness, dash = []) {
    pen.beginPath();
    for (const path of paths) path.forEach((point, i) => (i ? pen.lineTo(...at(point)) : pen.moveTo(...at(point))));
    pen.setLineDash(dash);
    Object.assign(pen, { strokeStyle: inks[ink], lineWidth: thickness }).stroke();
    pen.setLineDash([]);
  }

  function drawMarks() {
    const byMark = d3.group(visible, (node) => node.mark);
    for (const [name, { ink, path, filled, least }] of Object.entries(MARKS)) {
      const size = Math.max(radius, least, name === "square" && 8 * byMark.get(name)?.length < nodes.length ? 2 : 0);
      const outline = new Path2D(path);
      Object.assign(pen, { fillStyle: inks[ink], strokeStyle: inks[ink], lineWidth: Math.min(1.5, size) / size });
      const plain = pen.getTransform();
      for (const node of byMark.get(name) ?? []) {
        const [x, y] = at(node);
        pen.setTransform(plain.a * size, 0, 0, plain.a * size, plain.a * x, plain.a * y);
        if (filled) pen.fill(outline); else pen.stroke(outline);
      }
      pen.setTransform(plain);
    }
  }

  function write(text, x, y, textAlign) {
    Object.assign(pen, { textAlign, strokeStyle: inks.paper, lineWidth: 3, lineJoin: "round", fillStyle: inks.ink });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }

  /** A label is left out where it would overlap an earlier one. */
  function drawLabels(candidates) {
    const boxes = [];
    for (const node of candidates.slice(0, 600)) {
      const text = node.short.length > 22 ? `${node.short.slice(0, 10)}…${node.short.slice(-11)}` : node.short;
      pen.font = `${node.inSet === showsCover ? "" : "bold "}12px system-ui, sans-serif`;
      const half = pen.measureText(text).width / 2 + 3;
      const [x, y] = [Math.max(half, Math.min(width - half, at(node)[0])), at(node)[1] - 1.3 * radius - 4];
      if (boxes.some((box) => Math.abs(box.x - x) < box.half + half && Math.abs(box.y - y) < 14)) continue;
      boxes.push({ x, y, half });
      write(text, x, y, "center");
    }
  }

  function drawScale(metresEach) {
    const metres = 10 ** Math.floor(Math.log10((width / 4) * metresEach));
    const varies = [-1, 1].some((side) => Math.abs(map.metresAt(view.x, view.y + (side * height) / 2 / view.scale) / view.scale / metresEach - 1) > 0.05);
    pen.font = "12px system-ui, sans-serif";
    write(`${metres >= 1000 ? `${metres / 1000} km` : `${metres} m`}${varies ? " in the middle of the map" : ""}`, 10, height - 15, "left");
    pen.fillRect(10, height - 10, metres / metresEach, 2);
  }

  const metresEach = map && map.metresAt(view.x, view.y) / view.scale;
  const shown = (pairs) => pairs.filter((pair) => pair.some((node) => inView(at(node))));
  if (map && 1 / metresEach < FINEST_COAST) stroke(map.coasts, "coast", 1);
  stroke(shown(lines.faint), "edge", Math.min(1, room / 30), [4, 3]);
  stroke(shown(lines.strong), "link", Math.min(1.4, room / 25));
  if (lit) stroke(lines.strong.filter((link) => link.includes(lit)), "ink", lit.served > 30 ? 0.8 : 2.5);
  drawMarks();
  if (lit) {
    pen.beginPath();
    pen.arc(...at(lit), 2 * radius + 3, 0, 2 * Math.PI);
    Object.assign(pen, { strokeStyle: inks.ink, lineWidth: 2 }).stroke();
  }
  const chosen = visible.filter((node) => node.inSet !== showsCover);
  const labelled = room > 38 ? visible : chosen.length <= (width * height) / 3000 ? chosen : [];
  drawLabels(lit && inView(at(lit)) ? [lit, lit.server ?? lit, ...labelled] : labelled);
  if (map) drawScale(metresEach);
  return { visible, metresEach };
}

/** Shows the nodes on the canvas, which the user can move. Returns a function that moves to a node and its group. */
function drawGraph(nodes, lines, { showsCover, map, placed, one, many }, onPoint) {
  const canvas = document.getElementById("graph");
  const pen = canvas.getContext("2d");
  const tree = d3.quadtree(nodes, (node) => node.x, (node) => node.y);
  const bulk = placed ? bulkOf(nodes) : nodes;
  const home = boxOf(bulk);
  const scene = { nodes, lines, map, showsCover, inks: {}, byPriority: d3.sort(nodes, (node) => node.inSet === showsCover, (node) => -node.served) };
  let [view, visible, printing] = [null, [], false];

  const fitting = (box, margin) => Math.min((scene.width - margin) / box.width, (scene.height - margin) / box.height);
  const homeScale = () => (Number.isFinite(fitting(home, 56)) ? fitting(home, 56) : 1);

  function draw() {
    const sharpness = printing ? 2 : devicePixelRatio;
    // About how many pixels apart neighbouring marks are.
    const room = (Math.sqrt((Math.max(30, home.width * homeScale()) * Math.max(30, home.height * homeScale())) / bulk.length) * view.scale) / homeScale();
    pen.setTransform(sharpness, 0, 0, sharpness, 0, 0);
    pen.clearRect(0, 0, scene.width, scene.height);
    const painted = paint(pen, scene, view, room);
    visible = painted.visible;
    Object.assign(canvas.dataset, { visible: visible.length, metresEach: painted.metresEach });
    d3.select("#outside").text(visible.length < nodes.length ? `${count(nodes.length - visible.length, `${one} lies`, `${many} lie`)} outside this view.` : "");
  }

  // The wheel alone and one finger scroll the page.
  const zoom = d3.zoom()
    .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 : !event.button))
    .wheelDelta((event) => -Math.max(-100, Math.min(100, event.deltaY * (event.deltaMode ? 30 : 3))) / 200)
    .on("zoom", ({ transform }) => {
      const [x, y] = transform.invert([scene.width / 2, scene.height / 2]);
      view = { x, y, scale: transform.k };
      draw();
    });
  const surface = d3.select(canvas).call(zoom);

  function moveTo({ x, y }, scale) {
    const [least, most] = zoom.scaleExtent();
    const allowed = Math.max(least, Math.min(most, scale));
    surface.call(zoom.transform, d3.zoomIdentity.translate(scene.width / 2, scene.height / 2).scale(allowed).translate(-x, -y));
  }

  function resize() {
    const before = view && view.scale / homeScale();
    for (const name of ["set", "cover", "open", "ink", "link", "edge", "coast", "paper"]) scene.inks[name] = getComputedStyle(canvas).getPropertyValue(`--${name}`);
    [scene.width, scene.height] = printing ? PRINTED_SIZE : [canvas.clientWidth, canvas.clientHeight];
    const sharpness = printing ? 2 : devicePixelRatio;
    Object.assign(canvas, { width: scene.width * sharpness, height: scene.height * sharpness });
    zoom.scaleExtent([Math.min(homeScale(), fitting(boxOf(nodes), 56)) / 2, 1e5 * homeScale()]);
    moveTo(view ?? home, (before ?? 1) * homeScale());
  }

  /** Towards the mark that is nearest to the middle of those in view. */
  function closer() {
    const middle = visible.length ? ["x", "y"].map((axis) => d3.median(visible, (node) => node[axis])) : [view.x, view.y];
    moveTo(tree.find(...middle), 2 * view.scale);
  }

  const farther = () => moveTo(view, view.scale / 2);
  const showAll = () => moveTo(boxOf(nodes), Math.min(homeScale(), fitting(boxOf(nodes), 56)));
  const shift = (east, south) => () => moveTo({ x: view.x + (80 * east) / view.scale, y: view.y + (80 * south) / view.scale }, view.scale);
  const keys = { "+": closer, "=": closer, "-": farther, 0: showAll, ArrowLeft: shift(-1, 0), ArrowRight: shift(1, 0), ArrowUp: shift(0, -1), ArrowDown: shift(0, 1) };
  surface.on("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  }).on("mousemove click", (event) => {
    const node = tree.find(...d3.zoomTransform(canvas).invert(d3.pointer(event)), 16 / view.scale);
    if (!node || node === scene.lit) return;
    scene.lit = node;
    onPoint(node);
    draw();
  });
  d3.select("#closer").on("click", closer);
  d3.select("#farther").on("click", farther);
  d3.select("#whole").on("click", showAll);
  addEventListener("resize", resize);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", resize);
  onPrinting((now) => { printing = now; resize(); });
  resize();
  return (node) => {
    scene.lit = node;
    const head = node.server ?? node;
    const box = boxOf([head, ...head.group]);
    const scale = fitting(box, 90);
    moveTo(box, Number.isFinite(scale) ? scale : Math.max(view.scale, Math.sqrt(bulk.length / 30) * homeScale()));
  };
}
