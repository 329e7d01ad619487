/** @import { History } from './history.js' */
import { Draft } from './draft.js';
import { add, idsIn, nearest, redo, undo } from './history.js';

/**
 * What a piece of work is called, and the file that it came from or went to.
 * @typedef {object} Origin
 * @property {number} id Shared by all the steps since it was opened.
 * @property {string} name Its path in the studio's folder if it has a version, else only a name.
 * @property {string} [version] The file's, when it was last read or written.
 * @property {number} [mark] The checksum of its content then. What no file or sample holds has none.
 * @property {boolean} [lacksSource] It is of a draft of version 1, which did not keep the file that it came from.
 * @property {{ id: number, name: string, isEdited: boolean }} [displaced] Unsaved work that made way for it.
 * @property {number} [level] Of a game, the id of the level that was last open with it.
 */

/** @typedef {{ text: string, bytes?: string }} Source A file as it was opened; in base 64 too, unless plain UTF-8. */

/**
 * @template T
 * @typedef {{ id: number, value: T, source?: Source }} Step
 */

/**
 * @template T
 * @typedef {History<Step<T>> & { origins: Record<number, Origin>, lastId: number }} Stored
 */

/**
 * @template T
 * @typedef {object} Options
 * @property {T} initial
 * @property {string} name
 * @property {(value: any) => boolean} isValid
 * @property {(value: T) => unknown} [content] The part of a value that goes into a file.
 * @property {(value: T) => boolean} [hasLocks]
 */

const VERSION = 2;
const BURST = 700;

/**
 * The thing that a screen edits, with undo and redo, all of which survives a reload. Values are plain data and never
 * changed in place. Opening something else is a step too, so nothing is lost by it.
 * Raises `change` with the value, and `origin` when only that changes. When this tab goes on to another piece it
 * raises `leave` with the id of the last, and then `return` if the piece is an earlier one.
 * @template T
 */
export class Work extends EventTarget {
  /** @type {Draft<Stored<T>>} */
  #draft;
  #content;
  #hasLocks;
  #lastTyped = -Infinity;

  /**
   * @param {string} key
   * @param {Options<T>} options
   */
  constructor(key, { initial, name, isValid, content = (value) => value, hasLocks = () => false }) {
    super();
    this.#content = content;
    this.#hasLocks = hasLocks;
    const origins = { 0: { id: 0, name, mark: checksum(content(initial)) } };
    /** @type {Stored<T>} */
    const first = { present: { id: 0, value: initial }, undos: [], redos: [], origins, lastId: 0 };
    const isSound = (/** @type {Stored<T>} */ stored) => isValid(stored.present.value)
      && [...idsIn(stored)].every((id) => typeof stored.origins[id].name === 'string');
    /** @type {Record<number, (old: any) => Stored<T>>} */
    const upgrades = { 1: fromWholeSteps };
    this.#draft = new Draft(key, VERSION, first, isSound, upgrades);
    this.#draft.addEventListener('change', () => this.dispatchEvent(new Event('change')));
  }

  get value() {
    return this.#stored.present.value;
  }

  get source() {
    return this.#stored.present.source;
  }

  get origin() {
    return this.#stored.origins[this.#stored.present.id];
  }

  /** The name of its file, without the folder. */
  get name() {
    return this.origin.name.replace(/^.*\//, '');
  }

  /** Whether it differs from what was opened or last saved. */
  get isEdited() {
    return this.origin.mark !== checksum(this.#content(this.value));
  }

  /** Whether it has anything that opening it again would not bring back. */
  get holdsWork() {
    return this.isEdited || this.#hasLocks(this.value);
  }

  /** Whether it is still the initial value, with nothing to undo or redo. */
  get isNew() {
    return this.origin.id === 0 && !this.canUndo && !this.canRedo && !this.isEdited;
  }

  get canUndo() {
    return this.#stored.undos.length > 0;
  }

  get canRedo() {
    return this.#stored.redos.length > 0;
  }

  /**
   * @param {T} value
   * @param {boolean} isTyping A burst of typing is one step.
   */
  set(value, isTyping = false) {
    if (JSON.stringify(value) === JSON.stringify(this.value)) return;
    const goesOn = isTyping && this.canUndo && performance.now() - this.#lastTyped < BURST;
    this.#go(add(goesOn ? undo(this.#stored) : this.#stored, { ...this.#stored.present, value }));
    this.#lastTyped = isTyping ? performance.now() : -Infinity;
  }

  /**
   * Goes on with something else.
   * @param {T} value
   * @param {string} name
   * @param {{ version?: string, source?: Source, isUnsaved?: boolean }} from The version is that of a file in the
   *   studio's folder. What is unsaved, such as a generated level, could not be had again.
   */
  open(value, name, { version, source, isUnsaved = false } = {}) {
    const id = this.#stored.lastId + 1;
    const mark = isUnsaved ? undefined : checksum(this.#content(value));
    this.#enter({ id, value, source }, { id, name, version, mark });
  }

  /** @param {number} id Whether the history still has a step of that piece. */
  remembers(id) {
    return id in this.#stored.origins;
  }

  /** @param {number} id Goes on with that piece as it was left, in a new step. */
  bringBack(id) {
    const step = nearest(this.#stored, id);
    if (!step) return;
    this.#enter(step, this.#stored.origins[id]);
    this.dispatchEvent(new Event('return'));
  }

  /**
   * @param {number} id
   * @param {Partial<Origin>} change
   */
  amend(id, change) {
    if (!this.remembers(id)) return;
    const { origins } = this.#stored;
    this.#draft.value = { ...this.#stored, origins: { ...origins, [id]: { ...origins[id], ...change } } };
    this.dispatchEvent(new Event('origin'));
  }

  /**
   * Notes that a value has been written to a file.
   * @param {{ id: number, value: T }} saved
   * @param {string} name
   * @param {string} version
   */
  saved({ id, value }, name, version) {
    this.#lastTyped = -Infinity;
    for (const other of Object.values(this.#stored.origins)) {
      if (other.displaced?.id === id && other.displaced.isEdited) this.amend(other.id, { displaced: undefined });
    }
    this.amend(id, { name, version, mark: checksum(this.#content(value)) });
  }

  undo() {
    if (this.canUndo) this.#travel(undo(this.#stored));
  }

  redo() {
    if (this.canRedo) this.#travel(redo(this.#stored));
  }

  get #stored() {
    return this.#draft.value;
  }

  /** @param {History<Step<T>>} history */
  #travel(history) {
    const left = this.origin.id;
    this.#go(history);
    if (this.origin.id !== left) this.dispatchEvent(new Event('return'));
  }

  /**
   * @param {Step<T>} step
   * @param {Origin} origin
   */
  #enter(step, origin) {
    const left = { id: this.origin.id, name: this.name, isEdited: this.isEdited };
    const displaced = this.holdsWork ? left : this.origin.displaced;
    const history = this.isNew ? { present: step, undos: [], redos: [] } : add(this.#stored, step);
    this.#go(history, { ...origin, displaced: displaced?.id === origin.id ? undefined : displaced });
  }

  /**
   * @param {History<Step<T>>} history
   * @param {Origin} [entered]
   */
  #go(history, entered) {
    const left = this.origin.id;
    const known = { ...this.#stored.origins, ...entered && { [entered.id]: entered } };
    const origins = Object.fromEntries([...idsIn(history)].map((id) => [id, known[id]]));
    this.#lastTyped = -Infinity;
    this.#draft.value = { ...history, origins, lastId: Math.max(this.#stored.lastId, history.present.id) };
    this.dispatchEvent(new Event('change'));
    if (this.origin.id !== left) this.dispatchEvent(new CustomEvent('leave', { detail: left }));
  }
}

/** @param {unknown} content */
export function checksum(content) {
  const text = JSON.stringify(content) ?? '';
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (sum * 65599 + text.charCodeAt(i)) % 68719476731;
  return sum;
}

/**
 * Reads a draft of version 1.
 * @template T
 * @param {{ steps: { value: T, origin: Origin }[], at: number }} old
 * @returns {Stored<T>}
 */
function fromWholeSteps({ steps, at }) {
  const [first, ...rest] = steps.map(({ value, origin }) => ({ id: origin.id, value }));
  /** @type {History<Step<T>>} */
  let history = { present: first, undos: [], redos: [] };
  for (const step of rest) history = add(history, step);
  for (let index = rest.length; index > at; index--) history = undo(history);
  const origins = Object.fromEntries(steps.map(({ origin }) => [origin.id, { ...origin, lacksSource: true }]));
  return { ...history, origins, lastId: Math.max(...idsIn(history)) };
}
