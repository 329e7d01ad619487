/** @import { Brush } from './painter.js' */
/** @import { LevelData } from './workspace.js' */

/**
 * The records of Studio/Levels/Palette.cs.
 * @typedef {{ character: string, label: string, sprites: string[], layers: string[], isExtra: boolean, players?: number }} Tile
 * @typedef {{ tiles: Tile[], blank: string, backdrop: string, art: Record<string, string[]> }} Palette
 */

/** Left, right, up and down, in the order of their bits in the number of a picture. */
const SIDES = [[-1, 0], [1, 0], [0, -1], [0, 1]];
const ICON_SIZE = 64;

/** A game's sprites as the painter's brushes and tiles. */
export class TileArt {
  #palette;
  #tiles;
  #pictures;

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
    const character = rows[y][x];
    const tile = this.#tiles.get(character);
    pen.fillStyle = tile || character === ' ' ? this.#palette.backdrop : '#8d2430';
    pen.fillRect(x * size, y * size, size, size);
    if (!tile) {
      Object.assign(pen, { fillStyle: '#fff', font: `${size * 0.6}px monospace`, textAlign: 'center', textBaseline: 'middle' });
      pen.fillText(character, (x + 0.5) * size, (y + 0.5) * size);
    }
    for (const sprite of tile?.layers ?? []) {
      const poses = this.#pictures.get(sprite) ?? [];
      const runsOn = (/** @type {string | undefined} */ next) => next === undefined || this.#tiles.get(next)?.layers.includes(sprite);
      const joins = poses.length > 1 ? SIDES.reduce((bits, [right, down], bit) => bits | (runsOn(rows[y + down]?.[x + right]) ? 1 << bit : 0), 0) : 0;
      pen.drawImage(poses[joins], x * size, y * size, size, size);
    }
  }

  /** @param {string[]} layers */
  #icon(layers) {
    const canvas = Object.assign(document.createElement('canvas'), { width: ICON_SIZE, height: ICON_SIZE });
    for (const [alone] of layers.map((sprite) => this.#pictures.get(sprite) ?? [])) canvas.getContext('2d')?.drawImage(alone, 0, 0, ICON_SIZE, ICON_SIZE);
    return canvas.toDataURL();
  }
}
