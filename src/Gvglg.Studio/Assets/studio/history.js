// Undo and redo as plain data. Only the present step is held whole. Each other is a patch to its neighbour's JSON, so
// a small edit of a large piece is small.

/** @typedef {{ id: number }} Marked A step's id names the piece of work that it is a step of. */
/** @typedef {{ id: number, head: number, middle: string, tail: number }} Patch It keeps a head and a tail. */

/**
 * @template {Marked} T
 * @typedef {{ present: T, undos: Patch[], redos: Patch[] }} History The nearest patch of each list is its last.
 */

const MOST_STEPS = 200;
const MOST_CHARACTERS = 400_000;

/**
 * @template {Marked} T
 * @param {History<T>} history
 * @param {T} step
 * @returns {History<T>}
 */
export function add({ present, undos }, step) {
  return { present: step, undos: trimmed([...undos, patchBetween(step, present)]), redos: [] };
}

/**
 * @template {Marked} T
 * @param {History<T>} history
 * @returns {History<T>}
 */
export function undo({ present, undos, redos }) {
  const step = patched(present, undos[undos.length - 1]);
  return { present: step, undos: undos.slice(0, -1), redos: [...redos, patchBetween(step, present)] };
}

/**
 * @template {Marked} T
 * @param {History<T>} history
 * @returns {History<T>}
 */
export function redo({ present, undos, redos }) {
  const step = patched(present, redos[redos.length - 1]);
  return { present: step, undos: [...undos, patchBetween(step, present)], redos: redos.slice(0, -1) };
}

/**
 * The nearest step of a piece, looking back before looking ahead.
 * @template {Marked} T
 * @param {History<T>} history
 * @param {number} id
 * @returns {T | undefined}
 */
export function nearest({ present, undos, redos }, id) {
  const patches = [undos, redos].find((some) => some.some((patch) => patch.id === id));
  if (!patches) return undefined;
  let step = present;
  for (let index = patches.length - 1; step.id !== id; index--) step = patched(step, patches[index]);
  return step;
}

/** @param {History<Marked>} history */
export function idsIn({ present, undos, redos }) {
  return new Set([present, ...undos, ...redos].map(({ id }) => id));
}

/**
 * @param {Marked} from
 * @param {Marked} to
 * @returns {Patch}
 */
function patchBetween(from, to) {
  const [old, text] = [JSON.stringify(from), JSON.stringify(to)];
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (tail < shorter - head && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  return { id: to.id, head, middle: text.slice(head, text.length - tail), tail };
}

/**
 * @template T
 * @param {T} step
 * @param {Patch} patch
 * @returns {T}
 */
function patched(step, { head, middle, tail }) {
  const text = JSON.stringify(step);
  return JSON.parse(text.slice(0, head) + middle + text.slice(text.length - tail));
}

/**
 * Drops the oldest. The largest patch is free, so that a piece of any size survives the opening of another.
 * @param {Patch[]} undos
 */
function trimmed(undos) {
  let [kept, size, largest] = [0, 0, 0];
  for (const { middle } of [...undos].reverse().slice(0, MOST_STEPS)) {
    size += middle.length;
    largest = Math.max(largest, middle.length);
    if (size - largest > MOST_CHARACTERS) break;
    kept++;
  }
  return undos.slice(-kept);
}
