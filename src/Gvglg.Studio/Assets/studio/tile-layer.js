/** @import { Place } from './grid.js' */
import { make } from '../dom.js';

/** The picture of the tiles in sight. It is kept between frames, and only the rows beside an edit are drawn again. */
export class TileLayer {
  #canvas = make('canvas', {});
  #view = '';
  /** @type {string[]} */
  #rows = [];
  #drawTile;

  /** @param {(pen: CanvasRenderingContext2D, tile: string, x: number, y: number, size: number) => void} drawTile */
  constructor(drawTile) {
    this.#drawTile = drawTile;
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.forget());
  }

  /** Tiles no longer look as they did. */
  forget() {
    this.#view = '';
  }

  /**
   * @param {CanvasRenderingContext2D} target
   * @param {string[]} rows
   * @param {number} size
   * @param {Place} first
   * @param {Place} last
   */
  draw(target, rows, size, [left, top], [right, bottom]) {
    const view = String([size, left, top, right, bottom]);
    if (view !== this.#view) {
      [this.#view, this.#rows] = [view, []];
      Object.assign(this.#canvas, { width: (right - left + 1) * size, height: (bottom - top + 1) * size });
    }
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext('2d'));
    pen.setTransform(1, 0, 0, 1, -left * size, -top * size);
    for (let y = top; y <= bottom; y++) {
      if ([y - 1, y, y + 1].every((near) => rows[near] === this.#rows[near])) continue;
      pen.clearRect(left * size, y * size, this.#canvas.width, size);
      for (let x = left; x <= right; x++) this.#drawTile(pen, rows[y][x], x, y, size);
    }
    this.#rows = rows;
    target.drawImage(this.#canvas, left * size, top * size);
  }
}
