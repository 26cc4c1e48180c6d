import { button, h } from './dom.js';
import { CLASSES, gradeOf } from './format.js';

const [TILE, EQUATOR, DEEPEST] = [256, 40_075_017, 19];

// Each class has an outline of its own, so that the map reads without colour: corners on the unit circle, and the turn of the first.
const OUTLINES = [
  [12, 0],
  [12, 0],
  [6, 0],
  [5, 0],
  [4, 0.5],
  [4, 0],
  [3, 0.5],
  [3, 0],
  [12, 0],
];

/** @param {CanvasRenderingContext2D} pen @param {number} grade From 0 for A+; one more than G for none. @param {number} x @param {number} y @param {number} radius */
function outline(pen, grade, x, y, radius) {
  const [corners, turn] = OUTLINES[grade];
  const reach = radius * (corners === 3 ? 1.3 : grade === 0 ? 0.7 : 1);
  for (let corner = 0; corner <= corners; corner++) {
    const angle = (2 * Math.PI * (corner + turn)) / corners;
    pen[corner ? 'lineTo' : 'moveTo'](x + reach * Math.sin(angle), y - reach * Math.cos(angle));
  }
}

/** @param {CanvasRenderingContext2D} pen @param {number} grade @param {number[][]} points @param {number} radius */
function stamp(pen, grade, points, radius) {
  Object.assign(pen, {
    fillStyle: getComputedStyle(document.documentElement).getPropertyValue(`--grade-${grade}`),
    strokeStyle: '#1c232b',
    lineWidth: radius / 7,
  });
  for (const [x, y] of points) {
    pen.beginPath();
    outline(pen, grade, x, y, radius);
    pen.fill();
    pen.stroke();
  }
}

/** The marker of a class, for a legend. @param {string} riskClass */
export function marker(riskClass) {
  const canvas = h('canvas', { width: 40, height: 40, class: 'swatch', 'aria-hidden': 'true' });
  stamp(
    /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d')),
    riskClass ? gradeOf(riskClass) : CLASSES.length,
    [[20, 21]],
    14,
  );
  return canvas;
}

/** The buildings in Web Mercator, over tiles if there are any. @param {PortfolioIndex} rows @param {string} tileUrl @param {(row: number) => void} choose */
export function buildingMap(rows, tileUrl, choose) {
  const east = Float64Array.from(rows.longitude, (degrees) => 0.5 + degrees / 360);
  const south = Float64Array.from(
    rows.latitude,
    (degrees) => 0.5 - Math.asinh(Math.tan((degrees * Math.PI) / 180)) / (2 * Math.PI),
  );
  const grades = Uint8Array.from(rows.riskClass, (riskClass) => (riskClass ? gradeOf(riskClass) : CLASSES.length));
  const canvas = h('canvas', {
    class: 'map',
    tabindex: 0,
    role: 'img',
    'aria-label': 'Map of the buildings. Arrow keys pan, plus and minus zoom; the table lists the same buildings.',
  });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  /** @type {Map<string, HTMLImageElement>} */
  const tiles = new Map();
  /** @type {number[]} */
  let shown = [];
  /** @type {number[][]} */
  let drawn = [];
  let [x, y, world, chosen, pending, dragged] = [0.535, 0.37, 0, -1, false, 0];

  function fit() {
    const [west, eastmost, north, southmost] = shown.reduce(
      ([a, b, c, d], row) => [
        Math.min(a, east[row]),
        Math.max(b, east[row]),
        Math.min(c, south[row]),
        Math.max(d, south[row]),
      ],
      [1, 0, 1, 0],
    );
    if (shown.length > 0) [x, y] = [(west + eastmost) / 2, (north + southmost) / 2];
    world =
      shown.length === 0
        ? TILE * 2 ** 5
        : Math.min(
            TILE * 2 ** 16,
            0.86 * Math.min(canvas.clientWidth / (eastmost - west), canvas.clientHeight / (southmost - north)),
          );
  }

  /** @param {number} width @param {number} height */
  function drawTiles(width, height) {
    const zoom = Math.max(0, Math.min(DEEPEST, Math.round(Math.log2(world / TILE))));
    const [size, left, top] = [world / 2 ** zoom, x * world - width / 2, y * world - height / 2];
    if (tiles.size > 500) tiles.clear();
    for (let column = Math.floor(left / size); column * size < left + width; column++) {
      for (let row = Math.floor(top / size); row * size < top + height; row++) {
        const address = tileUrl.replace('{z}', String(zoom)).replace('{x}', String(column)).replace('{y}', String(row));
        const tile = tiles.get(address) ?? h('img', { src: address, onload: redraw });
        tiles.set(address, tile);
        if (tile.complete && tile.naturalWidth > 0)
          pen.drawImage(tile, column * size - left, row * size - top, size + 0.5, size + 0.5);
      }
    }
  }

  /** @param {number} height */
  function drawScale(height) {
    const metresPerPixel = EQUATOR / world / Math.cosh(2 * Math.PI * (0.5 - y));
    const decade = 10 ** Math.floor(Math.log10(120 * metresPerPixel));
    const metres = decade * ([5, 2].find((factor) => factor * decade <= 120 * metresPerPixel) ?? 1);
    Object.assign(pen, { fillStyle: '#1c232b', font: '12px system-ui, sans-serif' });
    pen.fillRect(12, height - 12, metres / metresPerPixel, 2);
    pen.fillText(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, 12, height - 18);
  }

  // Rows come weakest first. Of those that share a spot only the first is drawn, so the work is bounded by the map's size.
  function draw() {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    pending = false;
    if (width === 0) return;
    if (world === 0) fit();
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (tileUrl) drawTiles(width, height);
    /** @param {number} row */
    const place = (row) => [(east[row] - x) * world + width / 2, (south[row] - y) * world + height / 2, row];
    const inView = shown.filter(
      (row) => Math.abs(east[row] - x) * world < width / 2 && Math.abs(south[row] - y) * world < height / 2,
    );
    const [radius, taken] = [inView.length > 2000 ? 3.5 : inView.length > 200 ? 5 : 8, new Set()];
    drawn = inView
      .map(place)
      .filter(
        ([left, top]) => taken.size < taken.add(Math.floor(left / radius) * 10_000 + Math.floor(top / radius)).size,
      );
    for (const grade of [CLASSES.length, ...CLASSES.keys()])
      stamp(
        pen,
        grade,
        drawn.filter(([, , row]) => grades[row] === grade),
        radius,
      );
    Object.assign(pen, {
      fillStyle: '#1c232b',
      strokeStyle: '#16324f',
      lineWidth: 2.5,
      font: '600 12px system-ui, sans-serif',
    });
    if (drawn.length <= 60)
      drawn.forEach(([left, top, row]) => pen.fillText(rows.riskClass[row], left + radius + 4, top + 4));
    if (chosen >= 0 && rows.latitude[chosen] !== 0) {
      pen.beginPath();
      pen.arc(place(chosen)[0], place(chosen)[1], radius + 7, 0, 2 * Math.PI);
      pen.stroke();
    }
    drawScale(height);
    canvas.dataset.drawn = String(drawn.length);
  }

  function redraw() {
    if (!pending) requestAnimationFrame(draw);
    pending = true;
  }

  /** Zooms about a point, given in pixels from the centre. @param {number} factor */
  function zoom(factor, right = 0, down = 0) {
    const next = Math.max(TILE * 8, Math.min(TILE * 2 ** DEEPEST, world * factor));
    [x, y, world] = [x + right / world - right / next, y + down / world - down / next, next];
    redraw();
  }

  /** @param {number} right @param {number} down */
  function pan(right, down) {
    [x, y] = [x + right / world, y + down / world];
    redraw();
  }

  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    zoom(
      event.deltaY < 0 ? 1.3 : 1 / 1.3,
      event.offsetX - canvas.clientWidth / 2,
      event.offsetY - canvas.clientHeight / 2,
    );
  });
  canvas.addEventListener('pointerdown', (event) => {
    dragged = 0;
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener('pointermove', (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    dragged += Math.hypot(event.movementX, event.movementY);
    pan(-event.movementX, -event.movementY);
  });
  canvas.addEventListener('click', (event) => {
    const [nearest] = drawn
      .map(([left, top, row]) => [Math.hypot(left - event.offsetX, top - event.offsetY), row])
      .filter(([distance]) => distance < 14)
      .sort(([a], [b]) => a - b);
    if (nearest && dragged < 5) choose(nearest[1]);
  });
  canvas.addEventListener('keydown', (event) => {
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowLeft: () => pan(-80, 0),
      ArrowRight: () => pan(80, 0),
      ArrowUp: () => pan(0, -80),
      ArrowDown: () => pan(0, 80),
      '+': () => zoom(2),
      '=': () => zoom(2),
      '-': () => zoom(0.5),
    };
    if (!actions[event.key] || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]();
  });
  new ResizeObserver(redraw).observe(canvas);
  return {
    element: h(
      'div',
      { class: 'map-frame' },
      canvas,
      h(
        'div',
        { class: 'map-buttons' },
        button('Zoom in', () => zoom(2)),
        button('Zoom out', () => zoom(0.5)),
        button('Fit', () => {
          fit();
          redraw();
        }),
      ),
    ),
    /** @param {number[]} visible In rank order. */
    show(visible) {
      shown = visible.filter((row) => rows.latitude[row] !== 0 && rows.method[row] !== 0);
      redraw();
    },
    /** @param {number} row */
    mark(row) {
      chosen = row;
      redraw();
    },
  };
}
