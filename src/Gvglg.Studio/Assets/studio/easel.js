/** @import { Place } from './grid.js' */
import { make } from '../dom.js';

// In CSS pixels.
const SMALLEST_TILE = 4;
const SMALLEST_FITTED_TILE = 12;
const LARGEST_FITTED_TILE = 64;
const LARGEST_TILE = 128;
const MARGIN = 12;

/** The window on a grid: it fits, zooms and scrolls, and has only what is in sight drawn. */
export class Easel {
  /** Lies exactly over the tiles, and takes the pointer and the keys. */
  surface = make('div', { className: 'tiles', tabIndex: 0, role: 'application', ariaLabel: 'The tiles. Arrows move, space paints, delete erases.' });
  #canvas = make('canvas', {});
  #scroller = make('div', { className: 'scroller', tabIndex: -1 }, this.surface);
  root = make('div', { className: 'easel' }, this.#canvas, this.#scroller);
  #columns = 1;
  #rows = 1;
  #zoom = 1;
  #tile = 1;
  #isRequested = false;
  #draw;

  /** @param {(pen: CanvasRenderingContext2D, size: number, first: Place, last: Place) => void} draw The pen's origin is the grid's corner. */
  constructor(draw) {
    this.#draw = draw;
    new ResizeObserver(() => this.#arrange()).observe(this.root);
    this.#scroller.addEventListener('scroll', () => this.redraw());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.redraw());
  }

  /**
   * @param {number} columns
   * @param {number} rows
   */
  shape(columns, rows) {
    if (columns === this.#columns && rows === this.#rows) return;
    [this.#columns, this.#rows, this.#zoom] = [columns, rows, 1];
    this.root.style.setProperty('--shape', String(columns / rows));
    this.#arrange();
  }

  /** @param {number} factor */
  zoom(factor) {
    const [scroller, before] = [this.#scroller, this.#tile];
    const x = (scroller.scrollLeft + scroller.clientWidth / 2) / scroller.scrollWidth;
    const y = (scroller.scrollTop + scroller.clientHeight / 2) / scroller.scrollHeight;
    this.#zoom *= factor;
    this.#arrange();
    if (this.#tile === before) this.#zoom /= factor;
    scroller.scrollTo(x * scroller.scrollWidth - scroller.clientWidth / 2, y * scroller.scrollHeight - scroller.clientHeight / 2);
  }

  /**
   * The tile nearest to the pointer.
   * @param {MouseEvent} event
   * @returns {Place}
   */
  placeOf({ clientX, clientY }) {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    return this.within([Math.floor((clientX - left) / width * this.#columns), Math.floor((clientY - top) / height * this.#rows)]);
  }

  /**
   * @param {Place} place
   * @returns {Place}
   */
  within([x, y]) {
    return [clamp(x, 0, this.#columns - 1), clamp(y, 0, this.#rows - 1)];
  }

  redraw() {
    if (this.#isRequested) return;
    this.#isRequested = true;
    requestAnimationFrame(() => {
      this.#isRequested = false;
      this.#paint();
    });
  }

  // A tile is a whole number of device pixels, so that tiles meet without a seam.
  #arrange() {
    const room = Math.min((this.root.clientWidth - 2 * MARGIN) / this.#columns, (this.root.clientHeight - 2 * MARGIN) / this.#rows);
    const fitted = clamp(room, SMALLEST_FITTED_TILE, LARGEST_FITTED_TILE);
    this.#tile = Math.floor(clamp(fitted * this.#zoom, SMALLEST_TILE, LARGEST_TILE) * devicePixelRatio);
    const side = this.#tile / devicePixelRatio;
    this.surface.style.cssText = `width: ${side * this.#columns}px; height: ${side * this.#rows}px; --tile: ${side}px`;
    this.redraw();
  }

  #paint() {
    const [view, grid, size] = [this.#canvas.getBoundingClientRect(), this.surface.getBoundingClientRect(), this.#tile];
    const [width, height, left, top] = [view.width, view.height, grid.left - view.left, grid.top - view.top]
      .map((length) => Math.round(length * devicePixelRatio));
    if (this.#canvas.width !== width || this.#canvas.height !== height) Object.assign(this.#canvas, { width, height });
    const pen = this.#canvas.getContext('2d');
    if (!pen) return;
    pen.reset();
    pen.translate(left, top);
    const tileAt = (/** @type {number} */ x, /** @type {number} */ y) => this.within([Math.floor((x - left) / size), Math.floor((y - top) / size)]);
    this.#draw(pen, size, tileAt(0, 0), tileAt(width, height));
  }
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}
