/** @import { Grid, Place } from './grid.js' */
import { make } from '../dom.js';
import { Easel } from './easel.js';
import { line, lock, paint, placesOf, rectangle, region, resize } from './grid.js';
import { TileLayer } from './tile-layer.js';
import { Field, onSettle, settle } from './unfinished.js';
import { count, iconButton, isSpokenFor } from './widgets.js';

/**
 * @typedef {object} Brush
 * @property {string} tile The character that it paints.
 * @property {string} label
 * @property {string} [colour]
 * @property {string} [icon] The address of a picture, shown on the colour.
 * @property {string} [hint]
 * @property {number} [limit] How many there may be. One more takes the place of another.
 * @property {string} [family] Brushes of one family share their limit.
 */

/** @typedef {'brush' | 'rectangle' | 'fill' | 'pick' | 'lock'} Tool */
/** @typedef {{ tool: Tool, before: Grid, start: Place, last: Place, erases: boolean }} Stroke */

/** @type {Record<Tool, { label: string, key: string, help: string }>} */
const TOOLS = {
  brush: { label: 'Brush', key: 'b', help: 'Drag to paint. The right button erases, and Alt picks up a tile.' },
  rectangle: { label: 'Rectangle', key: 'r', help: 'Drag a rectangle. With Shift it is hollow.' },
  fill: { label: 'Fill', key: 'f', help: 'Click to fill all the like tiles that are joined to one.' },
  pick: { label: 'Eyedropper', key: 'i', help: 'Click a tile to paint with it.' },
  lock: { label: 'Lock', key: 'l', help: 'Drag over tiles to lock or unlock them. Nothing changes a locked tile.' },
};

/** @type {Record<string, Place | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const BRUSH_KEYS = '1234567890';
const ZOOM_STEP = 1.4;
const SMALLEST_RULED_TILE = 10;

/** Paints a grid of characters. Raises `input` whenever the user changes `grid`, and `change` when a stroke or a resize is done. */
export class Painter extends EventTarget {
  /** What erasing leaves, and what a larger grid is filled with. */
  blank = '.';

  /** @type {(pen: CanvasRenderingContext2D, tile: string, x: number, y: number, size: number) => void} At pixel (x * size, y * size). */
  drawTile = (pen, tile, x, y, size) => {
    pen.fillStyle = this.#brushOf(tile)?.colour ?? 'gray';
    pen.fillRect(x * size, y * size, size, size);
  };

  /** @type {(pen: CanvasRenderingContext2D, size: number, inSight: Place[]) => void} Draws over the tiles. */
  overlay = () => undefined;

  /** @type {(x: number, y: number) => string} What to say of the tile under the cursor. */
  describe = (x, y) => this.#brushOf(this.#grid.rows[y][x])?.label ?? '';

  /** @type {Grid} */
  #grid = { rows: ['.'], locks: [] };
  /** @type {Brush[]} */
  #brushes = [];
  #tile = '';
  /** @type {Tool} */
  #tool = 'brush';
  /** @type {Stroke | undefined} */
  #stroke;
  /** @type {Place} */
  #at = [0, 0];
  #easel = new Easel((pen, size, first, last) => this.#draw(pen, size, first, last));
  #layer = new TileLayer((...tile) => this.drawTile(...tile));
  #palette = make('div', { className: 'palette', role: 'group', ariaLabel: 'Brushes' });
  #tools = make('div', { className: 'group' });
  #cursor = make('div', { className: 'cursor' });
  #status = make('p', { className: 'status' });
  #sides;
  #largestArea;

  /** Where a screen may put controls of its own, beside the tools. */
  extras = make('div', { className: 'extras' });

  /**
   * @param {HTMLElement} root
   * @param {{ largest?: number, largestArea?: number, locks?: boolean }} options `largest` is the longest side.
   */
  constructor(root, { largest = 100, largestArea = Infinity, locks = true } = {}) {
    super();
    this.#largestArea = largestArea;
    const inputs = ['Width', 'Height'].map((side) =>
      make('input', { type: 'number', min: '1', max: String(largest), required: true, ariaLabel: side, title: side }));
    this.#sides = inputs.map((input, axis) => new Field(input, input.title,
      () => this.#resize(this.#sizeWith(axis, input.valueAsNumber)),
      () => this.#objectionTo(this.#sizeWith(axis, input.valueAsNumber))));
    onSettle(() => this.#finish());
    for (const tool of /** @type {Tool[]} */ (Object.keys(TOOLS)).filter((name) => locks || name !== 'lock')) {
      this.#tools.append(Object.assign(iconButton(tool, TOOLS[tool].label, TOOLS[tool].key.toUpperCase(), () => this.#choose(tool)), { value: tool }));
    }
    const zoom = make('div', { className: 'group' },
      iconButton('smaller', 'Zoom out', '−', () => this.#easel.zoom(1 / ZOOM_STEP)), iconButton('larger', 'Zoom in', '+', () => this.#easel.zoom(ZOOM_STEP)));
    const size = make('div', { className: 'size' }, inputs[0], '×', inputs[1]);
    root.classList.add('painter');
    root.append(make('div', { className: 'toolbar' }, this.#tools, size, zoom, this.extras), this.#palette, this.#easel.root, this.#status);
    this.#easel.surface.append(this.#cursor);
    this.#listen(this.#easel.surface);
    this.#choose('brush');
  }

  /** @returns {Grid} */
  get grid() {
    return this.#grid;
  }

  /** @param {{ rows: string[], locks?: number[] }} grid */
  set grid({ rows, locks = [] }) {
    this.#stroke = undefined;
    this.#show({ rows, locks });
  }

  get brushes() {
    return this.#brushes;
  }

  set brushes(brushes) {
    this.#brushes = brushes;
    this.#palette.replaceChildren(...brushes.map(({ tile, label, colour, icon, hint }, index) => {
      const swatch = make('span', { className: 'swatch' });
      Object.assign(swatch.style, { backgroundColor: colour ?? '', backgroundImage: icon ? `url("${icon}")` : '' });
      const [key, onclick] = [make('small', { ariaHidden: 'true' }, BRUSH_KEYS[index] ?? ''), () => this.#takeUp(tile)];
      return make('button', { type: 'button', value: tile, title: hint ?? label, onclick }, swatch, make('span', {}, label), key);
    }));
    this.#tile = (this.#brushOf(this.#tile) ?? brushes.find((brush) => brush.tile !== this.blank) ?? brushes[0])?.tile ?? '';
    this.#choose(this.#tool);
    this.redraw();
  }

  redraw() {
    this.#layer.forget();
    this.#easel.redraw();
  }

  /** Cheaper than `redraw`, for when the tiles look as they did. */
  redrawOverlay() {
    this.#easel.redraw();
    if (this.#easel.surface.matches(':hover, :focus-visible')) this.#point(this.#at);
  }

  /** @param {string} tile */
  #brushOf(tile) {
    return this.#brushes.find((brush) => brush.tile === tile);
  }

  /** @param {HTMLElement} surface */
  #listen(surface) {
    surface.addEventListener('contextmenu', (event) => event.preventDefault());
    surface.addEventListener('pointerdown', (event) => {
      if (!event.isPrimary) this.#abandon();
      if (!event.isPrimary || event.button === 1) return;
      const [place, aimedAt] = [this.#easel.placeOf(event), this.#size];
      settle();
      if (String(this.#easel.within(place)) !== String(place)) return;
      surface.setPointerCapture(event.pointerId);
      this.#point(place);
      this.#begin(event.altKey ? 'pick' : this.#tool, event.button === 2);

      // A size that was still being typed has moved the tiles from under the pointer.
      if (String(this.#size) !== String(aimedAt)) this.#finish();
    });
    surface.addEventListener('pointermove', (event) => {
      for (const each of event.getCoalescedEvents?.().length ? event.getCoalescedEvents() : [event]) this.#moveTo(this.#easel.placeOf(each), event.shiftKey);
    });
    surface.addEventListener('pointerenter', (event) => this.#point(this.#easel.placeOf(event)));
    surface.addEventListener('pointerup', () => this.#finish());
    surface.addEventListener('pointercancel', () => this.#abandon());
    surface.addEventListener('pointerleave', () => (this.#status.textContent = TOOLS[this.#tool].help));
    surface.addEventListener('blur', () => this.#finish());
    surface.addEventListener('keydown', (event) => this.#steer(event) && event.preventDefault());
    surface.addEventListener('keyup', ({ key }) => key === ' ' && this.#finish());
    addEventListener('keydown', (event) => event.ctrlKey || event.metaKey || event.altKey || isSpokenFor(event) || this.#shortcut(event.key.toLowerCase()));
  }

  /** @param {KeyboardEvent} event The space bar is the mouse's button: held down, it drags. */
  #steer({ key, repeat, shiftKey, ctrlKey, metaKey, altKey }) {
    if (ctrlKey || metaKey || altKey) return false;
    const step = ARROWS[key];
    if (step) {
      this.#moveTo(this.#easel.within([this.#at[0] + step[0], this.#at[1] + step[1]]), shiftKey);
      this.#cursor.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (key === 'Escape') this.#abandon();
    else if (![' ', 'Enter', 'Delete', 'Backspace'].includes(key)) return false;
    else if (!repeat) {
      const erases = key === 'Delete' || key === 'Backspace';
      this.#begin(erases ? 'brush' : this.#tool, erases);
      if (key !== ' ') this.#finish();
    }
    return true;
  }

  /** @param {string} key */
  #shortcut(key) {
    const tool = [...this.#tools.querySelectorAll('button')].find((choice) => TOOLS[/** @type {Tool} */ (choice.value)].key === key);
    const brush = key && this.#brushes[BRUSH_KEYS.indexOf(key)];
    if (tool) tool.click();
    else if (brush) this.#takeUp(brush.tile);
    else if (key === '+' || key === '=' || key === '-') this.#easel.zoom(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
  }

  /** @param {Tool} tool */
  #choose(tool) {
    this.#tool = tool;
    for (const choice of this.#tools.querySelectorAll('button')) choice.ariaPressed = String(choice.value === tool);
    for (const choice of this.#palette.querySelectorAll('button')) choice.ariaPressed = String(choice.value === this.#tile);
    this.#status.textContent = TOOLS[tool].help;
  }

  /** @param {string} tile */
  #takeUp(tile) {
    this.#tile = tile;
    this.#choose(this.#tool === 'pick' || this.#tool === 'lock' ? 'brush' : this.#tool);
  }

  /** @param {Place} place */
  #point([x, y]) {
    this.#at = [x, y];
    this.#cursor.style.translate = `${100 * x}% ${100 * y}%`;
    this.#status.textContent = [`${x}, ${y}`, this.describe(x, y), this.#isLocked(this.#at) ? 'locked' : ''].filter(Boolean).join('  ·  ');
  }

  /** @param {Place} place */
  #isLocked([x, y], grid = this.#grid) {
    return grid.locks.includes(y * grid.rows[0].length + x);
  }

  /**
   * @param {Tool} tool
   * @param {boolean} erases
   */
  #begin(tool, erases) {
    this.#finish();
    const [x, y] = (this.#at = this.#easel.within(this.#at));
    if (tool === 'pick') this.#takeUp(this.#grid.rows[y][x]);
    else if (this.#tile) this.#extend((this.#stroke = { tool, before: this.#grid, start: this.#at, last: this.#at, erases }), false);
  }

  /**
   * @param {Place} place
   * @param {boolean} isHollow
   */
  #moveTo(place, isHollow) {
    const hasMoved = String(place) !== String(this.#at);
    this.#point(place);
    if (hasMoved && this.#stroke && this.#stroke.tool !== 'fill') this.#extend(this.#stroke, isHollow);
  }

  /**
   * @param {Stroke} stroke
   * @param {boolean} isHollow
   */
  #extend(stroke, isHollow) {
    const { tool, before, start, last, erases } = stroke;
    const tile = erases ? this.blank : this.#tile;
    const brush = this.#brushOf(tile);
    const grid = tool === 'lock' ? lock(before, rectangle(start, this.#at, isHollow), !erases && !this.#isLocked(start, before))
      : brush?.limit ? this.#placeOne(before, brush)
      : tool === 'rectangle' ? paint(before, rectangle(start, this.#at, isHollow), tile)
      : paint(this.#grid, tool === 'fill' ? region(before, start) : line(last, this.#at), tile);
    stroke.last = this.#at;
    this.#edit(grid);
  }

  /**
   * @param {Grid} grid
   * @param {Brush} brush
   */
  #placeOne(grid, { tile, limit = 1, family }) {
    if (this.#isLocked(this.#at)) return grid;
    const others = placesOf(grid, (other) => other === tile || (family !== undefined && this.#brushOf(other)?.family === family))
      .filter((place) => String(place) !== String(this.#at));
    const surplus = others.filter((place) => !this.#isLocked(place)).slice(0, Math.max(0, others.length + 1 - limit));
    return others.length - surplus.length < limit ? paint(paint(grid, surplus, this.blank), [this.#at], tile) : grid;
  }

  #finish() {
    const before = this.#stroke?.before;
    this.#stroke = undefined;
    if (before && !isSame(before, this.#grid)) this.dispatchEvent(new Event('change'));
  }

  #abandon() {
    if (this.#stroke) this.#edit(this.#stroke.before);
    this.#stroke = undefined;
  }

  get #size() {
    return [this.#grid.rows[0].length, this.#grid.rows.length];
  }

  /**
   * @param {number} axis
   * @param {number} length
   */
  #sizeWith(axis, length) {
    return this.#size.map((present, index) => (index === axis ? length : present));
  }

  /** @param {number[]} size */
  #objectionTo([width, height]) {
    const most = this.#largestArea;
    if (width * height > most) return `There may be ${most.toLocaleString('en')} tiles at most.`;
    const lost = this.#grid.locks.length - resize(this.#grid, width, height, this.blank).locks.length;
    return lost ? `That would delete ${count(lost, 'locked tile')}. Unlock ${lost > 1 ? 'them' : 'it'} first.` : '';
  }

  /** @param {number[]} size */
  #resize([width, height]) {
    if (String([width, height]) === String(this.#size)) return;
    this.#edit(resize(this.#grid, width, height, this.blank));
    this.dispatchEvent(new Event('change'));
  }

  /** @param {Grid} grid */
  #edit(grid) {
    if (isSame(grid, this.#grid)) return false;
    this.#show(grid);
    return this.dispatchEvent(new Event('input'));
  }

  /** @param {Grid} grid */
  #show(grid) {
    this.#grid = grid;
    this.#size.forEach((length, axis) => this.#sides[axis].show(String(length)));
    this.#easel.shape(grid.rows[0].length, grid.rows.length);
    this.#at = this.#easel.within(this.#at);
    this.#cursor.style.translate = `${100 * this.#at[0]}% ${100 * this.#at[1]}%`;
    this.redrawOverlay();
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} size
   * @param {Place} first
   * @param {Place} last
   */
  #draw(pen, size, first, last) {
    const { rows, locks } = this.#grid;
    const [width, inSight, locked] = [rows[0].length, rectangle(first, last, false), new Set(locks)];
    this.#layer.draw(pen, rows, size, first, last);
    if (size >= SMALLEST_RULED_TILE * devicePixelRatio) {
      pen.fillStyle = '#8884';
      for (let x = first[0] + 1; x <= last[0]; x++) pen.fillRect(x * size, 0, 1, rows.length * size);
      for (let y = first[1] + 1; y <= last[1]; y++) pen.fillRect(0, y * size, width * size, 1);
    }
    pen.save();
    this.overlay(pen, size, inSight);
    pen.restore();
    for (const [x, y] of inSight) if (locked.has(y * width + x)) drawLock(pen, x * size, y * size, size);
  }
}

/**
 * @param {Grid} one
 * @param {Grid} other
 */
function isSame(one, other) {
  return JSON.stringify(one) === JSON.stringify(other);
}

const PADLOCK = new Path2D('M13 5h5.5v4H13zm1.2 0V3.6a1.55 1.55 0 0 1 3.1 0V5');

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} left
 * @param {number} top
 * @param {number} size
 */
function drawLock(pen, left, top, size) {
  pen.save();
  pen.transform(size / 20, 0, 0, size / 20, left, top);
  pen.fillStyle = '#ffc94d33';
  pen.fillRect(0, 0, 20, 20);
  Object.assign(pen, { strokeStyle: '#232136', lineWidth: 2, lineJoin: 'round' }).stroke(PADLOCK);
  Object.assign(pen, { strokeStyle: '#ffc94d', fillStyle: '#ffc94d', lineWidth: 0.8 }).stroke(PADLOCK);
  pen.fillRect(13, 5, 5.5, 4);
  pen.restore();
}
