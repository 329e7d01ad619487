/** @import { Brush } from './painter.js' */
/** @import { LevelData } from './workspace.js' */
import { make } from '../dom.js';

/**
 * The records of Studio/Levels/Palette.cs.
 * @typedef {{ character: string, label: string, sprites: string[], layers: string[], isExtra: boolean, players?: number }} Tile
 * @typedef {{ tiles: Tile[], blank: string, backdrop: string, art: Record<string, string[]> }} Palette
 */

/** Left, right, up and down, in the order of their bits in the number of a picture. */
const SIDES = [[-1, 0], [1, 0], [0, -1], [0, 1]];
const EDGE = '\n';
const ICON_SIZE = 64;

/** A game's sprites as the painter's brushes and tiles. */
export class TileArt {
  #palette;
  #tiles;
  #pictures;
  /** @type {Map<string, HTMLCanvasElement>} */
  #stamps = new Map();
  #size = 0;

  /**
   * @param {Palette} palette
   * @param {Map<string, HTMLImageElement[]>} pictures
   */
  constructor(palette, pictures) {
    this.#palette = palette;
    this.#pictures = pictures;
    this.#tiles = new Map(palette.tiles.map((tile) => [tile.character, tile]));
  }

  /** @param {Palette} palette */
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
    const { tiles, backdrop } = this.#palette;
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
   * The level with a mapping for each character that was painted and that the game lacks.
   * @param {string[]} rows
   * @param {LevelData['mapping']} own
   * @returns {LevelData}
   */
  spell(rows, own) {
    const added = this.#palette.tiles.filter(({ character, isExtra }) => isExtra && rows.some((row) => row.includes(character)));
    return { rows, mapping: added.length ? { ...own, ...Object.fromEntries(added.map(({ character, sprites }) => [character, sprites])) } : own };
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
    Object.assign(pen, { fillStyle: tile || character === ' ' ? this.#palette.backdrop : '#8d2430', imageSmoothingQuality: 'high' }).fillRect(0, 0, size, size);
    if (!tile) Object.assign(pen, { fillStyle: '#fff', font: `${size * 0.6}px monospace`, textAlign: 'center' }).fillText(character, size / 2, size * 0.7);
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
