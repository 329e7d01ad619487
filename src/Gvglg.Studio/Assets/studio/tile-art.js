/** @import { Brush } from './painter.js' */
/** @import { LevelData } from './workspace.js' */
import { make } from '../dom.js';

/**
 * The records of Studio/Levels/BrushSet.cs.
 * @typedef {{ character: string, label: string, sprites: string[], layers: string[], players?: number,
 *   isExtra: boolean, isOwn: boolean, isRedundant: boolean }} Tile
 * @typedef {{ tiles: Tile[], blank: string, backdrop: string, art: Record<string, string[]> }} BrushSet
 */

/** Left, right, up and down, in the order of their bits in the number of a picture. */
const SIDES = [[-1, 0], [1, 0], [0, -1], [0, 1]];
const EDGE = '\n';
const ICON_SIZE = 64;
const MAPPABLE = /[^\s\p{C}]/u;

/**
 * A character that stands for nothing that can be drawn.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} character
 * @param {number} left
 * @param {number} top
 * @param {number} size
 */
export function drawUnknown(pen, character, left, top, size) {
  Object.assign(pen, { fillStyle: '#8d2430' }).fillRect(left, top, size, size);
  Object.assign(pen, { fillStyle: '#fff', font: `${size * 0.6}px monospace`, textAlign: 'center' });
  pen.fillText(character, left + size / 2, top + size * 0.7);
}

/** A game's sprites as the painter's brushes and tiles. */
export class TileArt {
  #palette;
  #tiles;
  #pictures;
  /** @type {Map<string, HTMLCanvasElement>} */
  #stamps = new Map();
  #size = 0;

  /**
   * @param {BrushSet} palette
   * @param {Map<string, HTMLImageElement[]>} pictures
   */
  constructor(palette, pictures) {
    this.#palette = palette;
    this.#pictures = pictures;
    this.#tiles = new Map(palette.tiles.map((tile) => [tile.character, tile]));
  }

  /** @param {BrushSet} palette */
  static async load(palette) {
    const pictures = new Map(Object.entries(palette.art).map(([sprite, art]) => [sprite, art.map((src) => Object.assign(new Image(), { src }))]));
    await Promise.all([...pictures.values()].flat().map((image) => new Promise((resolve) => (image.onload = image.onerror = resolve))));
    return new TileArt(palette, pictures);
  }

  get blank() {
    return this.#palette.blank;
  }

  /** @returns {Brush[]} */
  get brushes() {
    const { backdrop } = this.#palette;
    const tiles = this.#palette.tiles.filter((tile) => !tile.isRedundant);
    const hasOwnAvatars = tiles.filter((tile) => tile.players).length > 1;
    return tiles.map(({ character, label, sprites, layers, isExtra, players }) => ({
      tile: character,
      label,
      colour: backdrop,
      icon: this.#icon(layers),
      hint: `${character} > ${sprites.join(' ')}${isExtra ? '\nThe game has no character for this, so the level gets a mapping of its own.' : ''}`,
      ...(players === 1 ? { limit: 1, family: 'avatar' } : { limit: players && (hasOwnAvatars ? 1 : players) }),
    }));
  }

  /** @param {string} character */
  describe(character) {
    return this.#tiles.get(character)?.label ?? (character === ' ' ? 'nothing' : `'${character}', which stands for no sprite of this game`);
  }

  /**
   * A painted level, with no mapping if the game's characters spell it, and otherwise with one for all that it uses.
   * @param {LevelData} level
   * @returns {LevelData}
   */
  spell({ rows, mapping: own, keepsMapping }) {
    const used = [...new Set(rows.join('').split(''))].filter((character) => MAPPABLE.test(character));
    const needsOwn = keepsMapping || used.some((character) => {
      const tile = this.#tiles.get(character);
      return tile ? tile.isExtra || tile.isOwn : own?.[character]?.length;
    });
    const added = used.filter((character) => !own?.[character])
      .map((character) => [character, this.#tiles.get(character)?.sprites ?? []]);
    return { rows, mapping: needsOwn ? { ...own, ...Object.fromEntries(added) } : undefined, keepsMapping };
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {string[]} rows
   * @param {number} x
   * @param {number} y
   * @param {number} size
   */
  draw(pen, rows, x, y, size) {
    if (size !== this.#size) this.#stamps.clear();
    this.#size = size;

    // A tile's look follows from its own character and its neighbours', and scaling each sprite anew would take most of a frame.
    const around = [rows[y][x], ...SIDES.map(([right, down]) => rows[y + down]?.[x + right] ?? EDGE)].join('');
    const stamp = this.#stamps.get(around) ?? this.#stamp(around, size);
    pen.drawImage(stamp, x * size, y * size);
  }

  /**
   * @param {string} around A character, then its neighbours.
   * @param {number} size
   */
  #stamp(around, size) {
    const [character, ...neighbours] = around.split('');
    const [tile, canvas] = [this.#tiles.get(character), make('canvas', { width: size, height: size })];
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', { alpha: false }));
    Object.assign(pen, { fillStyle: this.#palette.backdrop, imageSmoothingQuality: 'high' }).fillRect(0, 0, size, size);
    if (!tile && character !== ' ') drawUnknown(pen, character, 0, 0, size);
    for (const sprite of tile?.layers ?? []) {
      const poses = this.#pictures.get(sprite) ?? [];
      const joins = neighbours.reduce((bits, next, side) => bits | (next === EDGE || this.#tiles.get(next)?.layers.includes(sprite) ? 1 << side : 0), 0);
      pen.drawImage(poses[joins] ?? poses[0], 0, 0, size, size);
    }
    this.#stamps.set(around, canvas);
    return canvas;
  }

  /** @param {string[]} layers */
  #icon(layers) {
    const canvas = make('canvas', { width: ICON_SIZE, height: ICON_SIZE });
    for (const [alone] of layers.map((sprite) => this.#pictures.get(sprite) ?? [])) canvas.getContext('2d')?.drawImage(alone, 0, 0, ICON_SIZE, ICON_SIZE);
    return canvas.toDataURL();
  }
}
