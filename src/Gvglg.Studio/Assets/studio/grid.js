// What can be done to a grid of tiles, apart from any page. A tile's number is y * width + x.

/** @typedef {{ rows: string[], locks: number[] }} Grid */
/** @typedef {[x: number, y: number]} Place */

/**
 * The places from one to another, each touching the last at a side, so that a wall that is drawn fast has no gap.
 * @param {Place} from
 * @param {Place} to
 */
export function line([x, y], [endX, endY]) {
  const [across, down] = [Math.abs(endX - x), Math.abs(endY - y)];
  /** @type {Place[]} */
  const places = [[x, y]];
  for (let [doneX, doneY] = [0, 0]; doneX < across || doneY < down;) {
    if ((2 * doneX + 1) * down < (2 * doneY + 1) * across) [x, doneX] = [x + Math.sign(endX - x), doneX + 1];
    else [y, doneY] = [y + Math.sign(endY - y), doneY + 1];
    places.push([x, y]);
  }
  return places;
}

/**
 * @param {Place} corner
 * @param {Place} opposite
 * @param {boolean} isHollow
 */
export function rectangle([x1, y1], [x2, y2], isHollow) {
  /** @type {Place[]} */
  const places = [];
  for (let y = Math.min(y1, y2); y <= Math.max(y1, y2); y++) {
    for (let x = Math.min(x1, x2); x <= Math.max(x1, x2); x++) {
      if (!isHollow || x === x1 || x === x2 || y === y1 || y === y2) places.push([x, y]);
    }
  }
  return places;
}

/**
 * The unlocked places that are joined to one by tiles like its own.
 * @param {Grid} grid
 * @param {Place} start
 */
export function region({ rows, locks }, [startX, startY]) {
  const [tile, width, seen] = [rows[startY][startX], rows[0].length, new Set(locks)];
  /** @type {Place[]} */
  const places = [];
  const visit = (/** @type {number} */ x, /** @type {number} */ y) => {
    if (rows[y]?.[x] !== tile || seen.has(y * width + x)) return;
    seen.add(y * width + x);
    places.push([x, y]);
  };
  visit(startX, startY);
  for (const [x, y] of places) [[x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]].forEach(([nextX, nextY]) => visit(nextX, nextY));
  return places;
}

/**
 * @param {Grid} grid
 * @param {Place[]} places Those that are locked stay as they are.
 * @param {string} tile
 * @returns {Grid}
 */
export function paint({ rows, locks }, places, tile) {
  const [tiles, locked] = [rows.map((row) => row.split('')), new Set(locks)];
  for (const [x, y] of places) if (!locked.has(y * rows[0].length + x)) tiles[y][x] = tile;
  return { rows: tiles.map((row) => row.join('')), locks };
}

/**
 * @param {Grid} grid
 * @param {Place[]} places
 * @param {boolean} isLocked
 * @returns {Grid}
 */
export function lock({ rows, locks }, places, isLocked) {
  const locked = new Set(locks);
  for (const [x, y] of places) locked[isLocked ? 'add' : 'delete'](y * rows[0].length + x);
  return { rows, locks: [...locked].sort((a, b) => a - b) };
}

/**
 * @param {Grid} grid
 * @param {(tile: string) => boolean} isWanted
 */
export function placesOf({ rows }, isWanted) {
  return rows.flatMap((row, y) => row.split('').flatMap((tile, x) => (isWanted(tile) ? [/** @type {Place} */ ([x, y])] : [])));
}

/**
 * Grows or shrinks at the right and the bottom. A border there moves with the edge, and a row or column of one tile runs on.
 * @param {Grid} grid
 * @param {number} width
 * @param {number} height
 * @param {string} blank
 * @returns {Grid}
 */
export function resize({ rows, locks }, width, height, blank) {
  const locked = new Set(locks);
  const cells = rows.map((row, y) => row.split('').map((tile, x) => ({ tile, isLocked: locked.has(y * row.length + x) })));
  const resized = transpose(withWidth(transpose(withWidth(cells, width, blank)), height, blank));
  return {
    rows: resized.map((row) => row.map((cell) => cell.tile).join('')),
    locks: resized.flat().flatMap((cell, number) => (cell.isLocked ? [number] : [])),
  };
}

/** @typedef {{ tile: string, isLocked: boolean }} Cell */

/**
 * @param {Cell[][]} cells
 * @param {number} width
 * @param {string} blank
 */
function withWidth(cells, width, blank) {
  const edge = cells.map((row) => row[row.length - 1].tile);
  const border = width > 1 && edge.every((tile) => tile !== blank && tile === edge[0]) ? 1 : 0;
  return cells.map((row) => {
    const inner = row.slice(0, Math.min(row.length, width) - border);
    const tile = row.length > 2 && row.every((cell) => cell.tile === row[0].tile) ? row[0].tile : blank;
    return [...inner, ...Array(width - border - inner.length).fill({ tile, isLocked: false }), ...row.slice(row.length - border)];
  });
}

/** @param {Cell[][]} cells */
function transpose(cells) {
  return cells[0].map((_, x) => cells.map((row) => row[x]));
}
