import { Draft } from './draft.js';

/**
 * What a piece of work is called, and the file that it came from or went to.
 * @typedef {object} Origin
 * @property {number} id Shared by all the steps since it was opened.
 * @property {string} name Its path in the studio's folder if it has a version, else only a name.
 * @property {string} [version] The file's, when it was last read or written.
 * @property {number} [mark] The checksum of its content then.
 */

/**
 * @template T
 * @typedef {{ value: T, origin: Origin }} Step
 */

const MOST_STEPS = 200;
const MOST_CHARACTERS = 200_000;
const BURST = 700;

/**
 * The thing that a screen edits, with undo and redo, all of which survives a reload. Values are plain data and never changed in place.
 * Opening something else is a step too, so nothing is lost by it. Raises `change` with the value, and `origin` after a save.
 * @template T
 */
export class Work extends EventTarget {
  /** @type {Draft<{ steps: Step<T>[], at: number }>} */
  #draft;
  #content;
  #lastTyped = -Infinity;

  /**
   * @param {string} key
   * @param {{ version: number, initial: T, name: string, isValid?: (value: any) => boolean, content?: (value: T) => unknown }} options
   *   `content` is the part of a value that goes into a file.
   */
  constructor(key, { version, initial, name, isValid = () => true, content = (value) => value }) {
    super();
    this.#content = content;
    this.#draft = new Draft(key, version, { steps: [{ value: initial, origin: { id: 0, name, mark: this.#markOf(initial) } }], at: 0 },
      ({ steps, at }) => steps[at] && steps.every((/** @type {Step<T>} */ step) => typeof step.origin.name === 'string' && isValid(step.value)));
    this.#draft.addEventListener('change', () => this.dispatchEvent(new Event('change')));
  }

  get value() {
    return this.#step.value;
  }

  get origin() {
    return this.#step.origin;
  }

  /** The name of its file, without the folder. */
  get name() {
    return this.origin.name.replace(/^.*\//, '');
  }

  /** Whether it differs from what was opened or last saved. */
  get isEdited() {
    return this.origin.mark !== this.#markOf(this.value);
  }

  /** Whether it is still the initial value, with nothing to undo or redo. */
  get isNew() {
    return this.#draft.value.steps.length === 1 && this.origin.id === 0 && !this.isEdited;
  }

  get canUndo() {
    return this.#draft.value.at > 0;
  }

  get canRedo() {
    return this.#draft.value.at < this.#draft.value.steps.length - 1;
  }

  /**
   * @param {T} value
   * @param {boolean} isTyping A burst of typing is one step.
   */
  set(value, isTyping = false) {
    if (JSON.stringify(value) === JSON.stringify(this.value)) return;
    this.#add({ value, origin: this.origin }, isTyping && performance.now() - this.#lastTyped < BURST);
    this.#lastTyped = isTyping ? performance.now() : -Infinity;
  }

  /**
   * Goes on with something else.
   * @param {T} value
   * @param {string} name
   * @param {string} [version] That of the file in the studio's folder, if it is one.
   */
  open(value, name, version) {
    const id = 1 + Math.max(...this.#draft.value.steps.map((step) => step.origin.id));
    this.#add({ value, origin: { id, name, version, mark: this.#markOf(value) } }, this.isNew);
  }

  /**
   * Notes that a value has been written to a file.
   * @param {Step<T>} saved
   * @param {string} name
   * @param {string} version
   */
  saved({ value, origin: { id } }, name, version) {
    const { steps, at } = this.#draft.value;
    const origin = { id, name, version, mark: this.#markOf(value) };
    this.#draft.value = { steps: steps.map((step) => (step.origin.id === id ? { ...step, origin } : step)), at };
    this.dispatchEvent(new Event('origin'));
  }

  undo() {
    if (this.canUndo) this.#go(this.#draft.value.steps, this.#draft.value.at - 1);
  }

  redo() {
    if (this.canRedo) this.#go(this.#draft.value.steps, this.#draft.value.at + 1);
  }

  get #step() {
    return this.#draft.value.steps[this.#draft.value.at];
  }

  /**
   * @param {Step<T>} step
   * @param {boolean} replaces
   */
  #add(step, replaces) {
    const { steps, at } = this.#draft.value;
    const all = [...steps.slice(0, replaces ? at : at + 1), step];

    // However large they are, the last step can be undone.
    let [kept, size] = [0, 0];
    while (kept < Math.min(all.length, MOST_STEPS) && ((size += JSON.stringify(all[all.length - 1 - kept]).length) < MOST_CHARACTERS || kept < 2)) kept++;
    this.#go(all.slice(-kept), kept - 1);
  }

  /**
   * @param {Step<T>[]} steps
   * @param {number} at
   */
  #go(steps, at) {
    this.#lastTyped = -Infinity;
    this.#draft.value = { steps, at };
    this.dispatchEvent(new Event('change'));
  }

  /** @param {T} value */
  #markOf(value) {
    const text = JSON.stringify(this.#content(value)) ?? '';
    let mark = 0;
    for (let i = 0; i < text.length; i++) mark = (mark * 65599 + text.charCodeAt(i)) % 68719476731;
    return mark;
  }
}
