/** @import { HeatPath, Measures } from './findings.js' */
/** @import { Place } from './grid.js' */
import { make } from '../dom.js';
import { Draft } from './draft.js';
import { NO_WAY } from './findings.js';

/** @typedef {{ tile: number, left: number, top: number }} Cell A tile's number, and its corner in pixels. */

/** The ramp of the reports' heat maps. */
const HEAT = ['#fff3b0', '#fdc14f', '#f5803a', '#d93a3f', '#8a1545'];

// A monster on the next tile is about this dangerous. A fixed scale lets colours be compared between edits.
const HOTTEST_RATE = 1;
const SMALLEST_LABELLED_TILE = 24;

const LAYERS = {
  reach: ['Reach', 'Moves on foot from the avatar, with keys and portals. Hatched tiles cannot be reached.'],
  safety: ['Safe areas', 'Tiles far nearer to the avatar (green) or to one danger (red) than to any other.'],
  danger: ['Danger', 'The shortest known win, from pale (safe) to dark red. Until there is one, a dotted walk to the furthest goal.'],
  deaths: ['Deaths', 'Where the simulated players died.'],
};

/** What is drawn over a level, and the switches for it. */
export class Overlays {
  /** @type {Measures | undefined} */
  measures;
  /** @type {HeatPath | undefined} Of a win on the level as it is. */
  win;
  /** @type {number[]} */
  deaths = [];

  /** @type {Draft<string[]>} */
  #shown = new Draft('overlays', 1, ['danger'], Array.isArray);

  /**
   * @param {HTMLElement} root
   * @param {() => void} redraw
   */
  constructor(root, redraw) {
    const boxes = Object.keys(LAYERS).map((value) => make('input', { type: 'checkbox', value, checked: this.#shown.value.includes(value) }));
    root.classList.add('toggles');
    root.append(...Object.values(LAYERS).map(([label, title], index) => make('label', { title }, boxes[index], label)));
    root.addEventListener('change', () => {
      this.#shown.value = boxes.filter((box) => box.checked).map((box) => box.value);
      redraw();
    });
  }

  /** @param {number} tile */
  describe(tile) {
    const [moves, owner] = [this.measures?.reach[tile] ?? -Infinity, this.#ownerOf(tile)];
    return [
      moves >= 0 ? `${moves} from the avatar` : moves === NO_WAY ? 'out of reach' : '',
      owner && `safe for ${owner === 'avatar' ? 'the avatar' : 'a rival'}`,
      this.deaths[tile] && `${this.deaths[tile]} died here`,
    ].filter(Boolean);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} size
   * @param {Place[]} inSight
   * @param {number} width In tiles.
   */
  draw(pen, size, inSight, width) {
    const { measures, deaths } = this;
    if (!measures) return;
    const cells = inSight.map(([x, y]) => ({ tile: y * width + x, left: x * size, top: y * size }));
    const shows = (/** @type {keyof LAYERS} */ layer) => this.#shown.value.includes(layer);
    if (shows('safety')) {
      tint(pen, '#2fd67b66', cells.filter(({ tile }) => this.#ownerOf(tile) === 'avatar'), size);
      tint(pen, '#ff4d5e66', cells.filter(({ tile }) => this.#ownerOf(tile) === 'rival'), size);
    }
    if (shows('reach')) drawReach(pen, measures.reach, cells, size);
    const path = this.win ?? measures.walk;
    if (path && shows('danger')) drawPath(pen, path, size, !this.win);
    const most = deaths.reduce((a, b) => Math.max(a, b), 0);
    for (const { tile, left, top } of shows('deaths') ? cells : []) if (deaths[tile]) drawDeaths(pen, deaths[tile] / most, left, top, size);
  }

  /** @param {number} tile */
  #ownerOf(tile) {
    const reference = this.measures?.references[this.measures.owners?.[tile] ?? -1];
    return reference === undefined ? undefined : this.measures?.avatars.includes(reference) ? 'avatar' : 'rival';
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string | CanvasPattern} style
 * @param {Cell[]} cells
 * @param {number} size
 */
function tint(pen, style, cells, size) {
  pen.fillStyle = style;
  // One rectangle for each run along a row, as thousands of tiles may be in sight.
  for (let first = 0, next = 1; first < cells.length; first = next++) {
    const { left, top } = cells[first];
    while (cells[next]?.top === top && cells[next].left === left + (next - first) * size) next++;
    pen.fillRect(left, top, (next - first) * size, size);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[]} reach
 * @param {Cell[]} cells
 * @param {number} size
 */
function drawReach(pen, reach, cells, size) {
  const reached = cells.filter(({ tile }) => reach[tile] >= 0);
  tint(pen, '#6cb8ff38', reached, size);
  tint(pen, pen.createPattern(hatching(Math.ceil(size / 2)), 'repeat') ?? '', cells.filter(({ tile }) => reach[tile] === NO_WAY), size);
  if (size < SMALLEST_LABELLED_TILE * devicePixelRatio) return;
  Object.assign(pen, { font: `${Math.max(9 * devicePixelRatio, size * 0.24)}px system-ui`, textBaseline: 'top' });
  for (const [colour, inset] of /** @type {const} */ ([['#000', 3], ['#fff', 2]])) {
    pen.fillStyle = colour;
    for (const { tile, left, top } of reached) pen.fillText(String(reach[tile]), left + inset * devicePixelRatio, top + inset * devicePixelRatio);
  }
}

/** @param {number} side */
function hatching(side) {
  const canvas = make('canvas', { width: side, height: side });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  Object.assign(pen, { fillStyle: '#0008', strokeStyle: '#ff939699', lineWidth: Math.max(1, side / 12) }).fillRect(0, 0, side, side);
  pen.stroke(new Path2D(`M0 ${side}L${side} 0`));
  return canvas;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {HeatPath} path
 * @param {number} size
 * @param {boolean} isDotted
 */
function drawPath(pen, { points, rates }, size, isDotted) {
  const strokes = HEAT.map(() => ['']);
  rates.forEach((rate, move) => {
    const [x, y, nextX, nextY] = points.slice(2 * move, 2 * move + 4).map((length) => length * size);
    const shade = strokes[Math.min(HEAT.length - 1, Math.ceil(rate / HOTTEST_RATE * (HEAT.length - 1)))];

    // A leap through a portal is no way that anyone walks.
    if (Math.hypot(nextX - x, nextY - y) <= 2 * size) shade.push(`M${x} ${y}L${nextX} ${nextY}`);
  });
  const shades = strokes.map((shade) => new Path2D(shade.join('')));
  pen.lineCap = 'round';
  pen.setLineDash(isDotted ? [0, size / 3] : []);
  for (const shade of shades) Object.assign(pen, { strokeStyle: '#1b1a2b', lineWidth: size * 0.1 + 3 * devicePixelRatio }).stroke(shade);
  shades.forEach((shade, heat) => Object.assign(pen, { strokeStyle: HEAT[heat], lineWidth: size * 0.1 + devicePixelRatio }).stroke(shade));
  pen.setLineDash([]);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} share Of the deaths on the worst tile.
 * @param {number} left
 * @param {number} top
 * @param {number} size
 */
function drawDeaths(pen, share, left, top, size) {
  const arm = size * (0.08 + 0.2 * Math.sqrt(share));
  const cross = new Path2D(`M${left + size / 2 - arm} ${top + size / 2 - arm}l${2 * arm} ${2 * arm}m${-2 * arm} 0l${2 * arm} ${-2 * arm}`);
  Object.assign(pen, { strokeStyle: '#fff', lineWidth: size * 0.14, lineCap: 'round' }).stroke(cross);
  Object.assign(pen, { strokeStyle: '#d93a3f', lineWidth: size * 0.08 }).stroke(cross);
}
