/** @import { Frame, Opening } from './connection.js' */

/**
 * A sprite glides from (fromX, fromY) to (x, y) in the tick after `since`. Lengths are in tiles.
 * @typedef {{ look: Look, x: number, y: number, width: number, height: number, fromX: number, fromY: number, since: number }} Sprite
 * @typedef {{ layer: number, image: HTMLImageElement }} Look
 */

// In CSS pixels. A level that would be tiny, or a thin strip, scrolls after the avatar.
const SMALLEST_TILE = 13;
const LARGEST_SCROLLING_TILE = 40;
const LARGEST_TILE = 64;
const WAY_HEIGHT = 5;
const LONGEST_GLIDE = 2;
const NUMBERS_A_SPRITE = 6;

/** Draws a game's frames on a canvas, smoothly between ticks. */
export class Board {
  /** @type {Map<number, Look>} */
  #looks = new Map();
  /** @type {Map<number, Sprite>} */
  #sprites = new Map();
  /** @type {Sprite[] | undefined} */
  #backToFront;
  /** @type {Opening | undefined} */
  #level;
  /** @type {Sprite | undefined} */
  #avatar;
  #tick = 0;
  #restsAt = 0;
  #isRequested = false;
  #canvas;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
    new ResizeObserver(() => this.#redraw()).observe(canvas);
  }

  /** @param {Opening} [level] Without one, the board is blank. */
  reset(level) {
    this.#level = level;
    this.#looks.clear();
    this.#sprites.clear();
    this.#backToFront = this.#avatar = undefined;
    this.#redraw();
  }

  /** @param {Frame} frame */
  apply(frame) {
    for (const { id, layer, art } of frame.looks ?? []) {
      this.#looks.set(id, { layer, image: Object.assign(new Image(), { onload: () => this.#redraw(), src: art }) });
    }
    for (const id of frame.gone ?? []) this.#sprites.delete(id);
    if (frame.gone) this.#backToFront = undefined;

    const now = performance.now();
    const put = frame.put ?? [];
    for (let i = 0; i < put.length; i += NUMBERS_A_SPRITE) this.#put(put.slice(i, i + NUMBERS_A_SPRITE), frame.tick === this.#tick + 1, now);
    this.#avatar = this.#sprites.get(frame.avatar ?? -1) ?? this.#avatar;
    this.#tick = frame.tick;
    this.#restsAt = now + this.#period;
    this.#redraw();
  }

  get #period() {
    return 1000 / (this.#level?.ticksPerSecond ?? 1);
  }

  /**
   * @param {number[]} numbers
   * @param {boolean} isNextTick
   * @param {number} now
   */
  #put([id, lookId, ...box], isNextTick, now) {
    const look = this.#looks.get(lookId);
    if (!look || !this.#level) return;
    const { block } = this.#level;
    const [x, y, width, height] = box.map((length) => length / block);
    const known = this.#sprites.get(id);

    // A sprite that wraps round or is teleported must not be seen to fly there.
    const glides = known && isNextTick && Math.hypot(x - known.x, y - known.y) <= LONGEST_GLIDE;
    const [fromX, fromY] = glides ? this.#placeOf(known, now) : [x, y];
    const sprite = { look, x, y, width, height, fromX, fromY, since: now };
    this.#sprites.set(id, known ? Object.assign(known, sprite) : sprite);
    if (!known) this.#backToFront = undefined;
  }

  /**
   * @param {Sprite} sprite
   * @param {number} now
   */
  #placeOf(sprite, now) {
    const share = Math.min(1, (now - sprite.since) / this.#period);
    return [sprite.fromX + (sprite.x - sprite.fromX) * share, sprite.fromY + (sprite.y - sprite.fromY) * share];
  }

  #redraw() {
    if (this.#isRequested) return;
    this.#isRequested = true;
    requestAnimationFrame(() => {
      this.#isRequested = false;
      const now = performance.now();
      this.#draw(now);
      if (now < this.#restsAt) this.#redraw();
    });
  }

  /** @param {number} now */
  #draw(now) {
    const canvas = this.#canvas;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = canvas.getContext('2d');
    pen?.clearRect(0, 0, width, height);
    if (!pen || !this.#level) return;

    const { columns, rows, backdrop } = this.#level;
    const tile = tileSize(canvas.clientWidth / columns, canvas.clientHeight / rows);
    const [avatarX, avatarY] = this.#avatar ? this.#placeOf(this.#avatar, now) : [0, 0];
    const left = offset(width, columns * tile, (avatarX + 0.5) * tile);
    const top = offset(height, rows * tile, (avatarY + 0.5) * tile);
    pen.save();
    pen.beginPath();
    pen.rect(left, top, columns * tile, rows * tile);
    pen.clip();
    pen.fillStyle = backdrop;
    pen.fill();
    this.#backToFront ??= [...this.#sprites.values()].sort((a, b) => a.look.layer - b.look.layer);
    for (const sprite of this.#backToFront) {
      const [column, row] = this.#placeOf(sprite, now);
      const [x, y, w, h] = [left + column * tile, top + row * tile, sprite.width * tile, sprite.height * tile].map(Math.round);
      if (x < width && y < height && x + w > 0 && y + h > 0 && sprite.look.image.complete) pen.drawImage(sprite.look.image, x, y, w, h);
    }
    if (columns * tile > width) drawWayAlong(pen, Math.max(0, top), (avatarX + 0.5) / columns);
    pen.restore();
  }
}

/**
 * How far along a level that scrolls the avatar is.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} top
 * @param {number} share
 */
function drawWayAlong(pen, top, share) {
  const height = WAY_HEIGHT * devicePixelRatio;
  Object.assign(pen, { fillStyle: '#1b1a2b80' }).fillRect(0, top, pen.canvas.width, height);
  Object.assign(pen, { fillStyle: '#ffc94d' }).fillRect(0, top, share * pen.canvas.width, height);
}

/**
 * In whole device pixels, so that tiles meet without a seam.
 * @param {number} across The tile at which the level's width would just fit.
 * @param {number} down The same for its height.
 */
function tileSize(across, down) {
  const fitting = Math.min(across, down, LARGEST_TILE);
  const oneWay = Math.min(Math.max(across, down), LARGEST_SCROLLING_TILE);
  const isStrip = oneWay > 2 * fitting;
  const tile = fitting >= SMALLEST_TILE && !isStrip ? fitting : oneWay >= SMALLEST_TILE ? oneWay : 2 * SMALLEST_TILE;
  return Math.floor(tile * devicePixelRatio);
}

/**
 * Where the level starts along one axis: centred if it fits, else with the focus as near the middle as its edges allow.
 * @param {number} view
 * @param {number} level
 * @param {number} focus
 */
function offset(view, level, focus) {
  return Math.round(level <= view ? (view - level) / 2 : Math.min(0, Math.max(view - level, view / 2 - focus)));
}
