/** @import { Brush } from './painter.js' */
/** @import { Scheme } from './sketch-scheme.js' */
import { lettersOf } from './sketch-scheme.js';

/**
 * What Studio/Sketches/SketchView.cs says of a sketch.
 * @typedef {object} View
 * @property {number} width
 * @property {Record<string, number>} measures
 * @property {{ value: number, most: number }} [objective]
 * @property {string[]} faults
 * @property {string[]} warnings
 * @property {{ tile: number, letter: string, safeArea: number, exploration: number }[]} references
 * @property {number[]} owners
 * @property {number[]} safety
 * @property {number[]} explored
 * @property {number[]} cutOff
 */

/** @type {Record<string, string | undefined>} What the presets mean by their letters. */
const NAMES = { B: 'Base', R: 'Resource', X: 'Exit', E: 'Enemy', T: 'Treasure', P: 'Spawn', W: 'Weapon', H: 'Healing' };
const SWATCH = 60;
const SMALLEST_LETTERED_TILE = 11;

/** Draws a sketch and its overlays in the colours of `gvglg sketch score --picture`. */
export class SketchArt {
  #ground;
  #rock;
  #series;

  /** @type {string[]} */
  #letters = [];

  /** @param {string[]} palette */
  constructor([ground, rock, ...series]) {
    this.#ground = ground;
    this.#rock = rock;
    this.#series = series;
  }

  /**
   * The brushes for the letters of a sketch and its scheme, or null if they are those of the last call.
   * @param {string[]} rows
   * @param {Scheme} scheme
   * @returns {Brush[] | null}
   */
  newBrushes(rows, { references, targets, counts }) {
    const letters = lettersOf(rows.join('') + references + targets + counts);
    if (letters.length && `${letters}` === `${this.#letters}`) return null;
    this.#letters = letters;
    return [
      { tile: '#', label: 'Wall', colour: this.#rock },
      { tile: '.', label: 'Empty', colour: this.#ground },
      ...letters.map((tile) => ({ tile, label: NAMES[tile] ?? `Tile ${tile}`, colour: this.#ground, icon: this.#swatch(tile) })),
    ];
  }

  /** @type {(pen: CanvasRenderingContext2D, tile: string, x: number, y: number, size: number) => void} */
  drawTile = (pen, tile, x, y, size) => {
    pen.fillStyle = tile === '#' ? this.#rock : this.#ground;
    pen.fillRect(x * size, y * size, size, size);
  };

  /**
   * The overlays, and the special tiles on top of them.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} size
   * @param {string[]} rows
   * @param {View | undefined} view
   * @param {{ overlay: string, explorer: number, cutOff: boolean }} shown
   */
  drawOver(pen, size, rows, view, shown) {
    const [tiles, width] = [[...rows.join('')], rows[0].length];
    const cornerOf = (/** @type {number} */ tile) => [(tile % width) * size, Math.floor(tile / width) * size];
    if (view?.width === width && view.owners.length === tiles.length) {
      tiles.forEach((character, tile) => {
        const [reference, strength] = shown.overlay === 'safety' ? [view.owners[tile], view.safety[tile]]
          : [shown.explorer, shown.overlay === 'exploration' ? 0.6 * view.explored[tile] : 0];
        if (character === '#' || !strength) return;
        const [x, y] = cornerOf(tile);
        Object.assign(pen, { fillStyle: this.#colour(reference), globalAlpha: 0.1 + 0.6 * strength }).fillRect(x, y, size, size);
      });
      Object.assign(pen, { globalAlpha: 1, strokeStyle: '#b3262d', lineWidth: Math.max(1, size / 24) }).beginPath();
      for (const [x, y] of (shown.cutOff ? view.cutOff : []).map(cornerOf)) {
        for (const [from, to] of [[0, 0.5], [0, 1], [0.5, 1]]) {
          pen.moveTo(x + from * size, y + to * size);
          pen.lineTo(x + to * size, y + from * size);
        }
      }
      pen.stroke();
    }
    Object.assign(pen, { strokeStyle: this.#rock, lineWidth: 2 }).strokeRect(0, 0, width * size, rows.length * size);
    tiles.forEach((letter, tile) => '#.'.includes(letter) || this.#drawLetter(pen, letter, cornerOf(tile), size));
  }

  /** @param {number} index */
  #colour(index) {
    return this.#series[index % this.#series.length];
  }

  /** @param {string} letter */
  #swatch(letter) {
    const canvas = Object.assign(document.createElement('canvas'), { width: SWATCH, height: SWATCH });
    this.#drawLetter(/** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d')), letter, [0, 0], SWATCH);
    return canvas.toDataURL();
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {string} letter
   * @param {number[]} corner
   * @param {number} size
   */
  #drawLetter(pen, letter, corner, size) {
    const [x, y] = corner.map((side) => side + size / 2);
    Object.assign(pen, { fillStyle: this.#colour(this.#letters.indexOf(letter)), strokeStyle: '#fff', lineWidth: size / 20 }).beginPath();
    pen.arc(x, y, 0.38 * size, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
    Object.assign(pen, { fillStyle: '#fff', font: `700 ${0.46 * size}px system-ui, sans-serif`, textAlign: 'center', textBaseline: 'middle' });
    if (size >= SMALLEST_LETTERED_TILE) pen.fillText(letter, x, y + 0.02 * size);
  }
}
