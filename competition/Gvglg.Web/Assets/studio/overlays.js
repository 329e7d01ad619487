/** @import { HeatPath, Measures } from './findings.js' */
import { make } from '../dom.js';
import { Draft } from './draft.js';
import { NO_WAY } from './findings.js';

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
   * @param {number} width In tiles.
   */
  draw(pen, size, width) {
    const { measures } = this;
    if (!measures) return;
    /** @type {(layer: string, numbers: number[], drawOne: (number: number, tile: number, left: number, top: number) => void) => void} */
    const each = (layer, numbers, drawOne) => {
      if (this.#shown.value.includes(layer)) numbers.forEach((number, tile) => drawOne(number, tile, (tile % width) * size, Math.floor(tile / width) * size));
    };
    each('safety', measures.owners ?? [], (_, tile, left, top) => this.#drawOwner(pen, tile, left, top, size));
    each('reach', measures.reach, (moves, _, left, top) => drawReach(pen, moves, left, top, size));
    const path = this.win ?? measures.walk;
    if (path && this.#shown.value.includes('danger')) drawPath(pen, path, size, !this.win);
    const most = this.deaths.reduce((a, b) => Math.max(a, b), 0);
    each('deaths', this.deaths, (deaths, _, left, top) => deaths && drawDeaths(pen, deaths / most, left, top, size));
  }

  /** @param {number} tile */
  #ownerOf(tile) {
    const reference = this.measures?.references[this.measures.owners?.[tile] ?? -1];
    return reference === undefined ? undefined : this.measures?.avatars.includes(reference) ? 'avatar' : 'rival';
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} tile
   * @param {number} left
   * @param {number} top
   * @param {number} size
   */
  #drawOwner(pen, tile, left, top, size) {
    const owner = this.#ownerOf(tile);
    pen.fillStyle = owner === 'avatar' ? '#2fd67b66' : '#ff4d5e66';
    if (owner) pen.fillRect(left, top, size, size);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} moves
 * @param {number} left
 * @param {number} top
 * @param {number} size
 */
function drawReach(pen, moves, left, top, size) {
  if (moves < NO_WAY) return;
  pen.fillStyle = moves === NO_WAY ? '#0009' : '#6cb8ff38';
  pen.fillRect(left, top, size, size);
  if (moves === NO_WAY) {
    Object.assign(pen, { strokeStyle: '#ff939699', lineWidth: Math.max(1, size / 24) });
    pen.stroke(new Path2D(`M${left} ${top + size}l${size} ${-size}M${left} ${top + size / 2}l${size / 2} ${-size / 2}m0 ${size}l${size / 2} ${-size / 2}`));
  } else if (size >= SMALLEST_LABELLED_TILE * devicePixelRatio) {
    Object.assign(pen, { fillStyle: '#fff', strokeStyle: '#000a', lineWidth: size / 16, lineJoin: 'round', textAlign: 'left', textBaseline: 'top' });
    pen.font = `${Math.max(9 * devicePixelRatio, size * 0.24)}px system-ui`;
    pen.strokeText(String(moves), left + size * 0.07, top + size * 0.07);
    pen.fillText(String(moves), left + size * 0.07, top + size * 0.07);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {HeatPath} path
 * @param {number} size
 * @param {boolean} isDotted
 */
function drawPath(pen, { points, rates }, size, isDotted) {
  const shades = HEAT.map(() => new Path2D());
  rates.forEach((rate, move) => {
    const [x, y, nextX, nextY] = points.slice(2 * move, 2 * move + 4).map((length) => length * size);
    const shade = shades[Math.min(HEAT.length - 1, Math.ceil(rate / HOTTEST_RATE * (HEAT.length - 1)))];

    // A leap through a portal is no way that anyone walks.
    if (Math.hypot(nextX - x, nextY - y) <= 2 * size) shade.addPath(new Path2D(`M${x} ${y}L${nextX} ${nextY}`));
  });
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
