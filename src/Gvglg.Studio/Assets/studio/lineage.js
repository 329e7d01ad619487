/** @import { GameText, LevelData } from './workspace.js' */
import { Draft } from './draft.js';

/**
 * @typedef {{ level: LevelData, locks: number[], win: string, moves: number, origin: string, changes: number[] }} Member
 * @typedef {{ number: number, members: Member[], picks: number[] }} Generation
 * @typedef {{ game: GameText, generations: Generation[], at: number }} Run
 */

const MOST_CHARACTERS = 600_000;

/** The generations of an interactive evolution, which survive a reload. Raises `change`, and `replaced` before it when another tab made the change. */
export class Lineage extends EventTarget {
  /** @type {Draft<Run>} */
  #draft = new Draft('evolve', 1, /** @type {Run} */ ({ game: { name: '', text: '' }, generations: [], at: 0 }), isRun);

  constructor() {
    super();
    this.#draft.addEventListener('change', () => ['replaced', 'change'].forEach((name) => this.dispatchEvent(new Event(name))));
  }

  get length() {
    return this.#draft.value.generations.length;
  }

  get number() {
    return this.#current.number;
  }

  get members() {
    return this.#current.members;
  }

  /** The places of the favourites. */
  get picks() {
    return this.#current.picks;
  }

  get favourites() {
    return this.members.filter((_, place) => this.picks.includes(place));
  }

  /** @param {GameText} game Whether there are levels for it, counting those from before it was edited or renamed. */
  isOf({ name, text }) {
    const { game } = this.#draft.value;
    return this.length > 0 && (game.name === name || game.text === text);
  }

  /** The name of the game that they were bred for. */
  get gameName() {
    return this.#draft.value.game.name;
  }

  /** How many generations follow this one. */
  get later() {
    return this.length - 1 - this.#draft.value.at;
  }

  /** @param {number} step */
  canGo(step) {
    return this.#draft.value.at + step in this.#draft.value.generations;
  }

  /** @param {number} step */
  go(step) {
    if (this.canGo(step)) this.#set({ ...this.#draft.value, at: this.#draft.value.at + step });
  }

  /**
   * Adds a generation after this one, in the place of any that followed it. The oldest go when the browser's store would fill up.
   * @param {GameText} game
   * @param {Member[]} favourites
   * @param {boolean} isFirst Whether to drop all the others.
   * @returns {() => void} Takes that back, unless another tab has gone on since.
   */
  begin(game, favourites, isFirst) {
    const before = this.#draft.value;
    const generations = isFirst ? [] : before.generations.slice(0, before.at + 1);
    generations.push({ number: isFirst ? 1 : this.number + 1, members: favourites, picks: favourites.map((_, place) => place) });
    while (generations.length > 2 && JSON.stringify(generations).length > MOST_CHARACTERS) generations.shift();
    this.#set({ game, generations, at: generations.length - 1 });
    return () => this.members === favourites && this.#set(before);
  }

  /** @param {Member} member */
  add(member) {
    this.#update({ members: [...this.members, member] });
  }

  /** @param {number} place */
  toggle(place) {
    this.#update({ picks: this.picks.includes(place) ? this.picks.filter((other) => other !== place) : [...this.picks, place] });
  }

  /** @returns {Generation} */
  get #current() {
    return this.#draft.value.generations[this.#draft.value.at] ?? { number: 0, members: [], picks: [] };
  }

  /** @param {Partial<Generation>} change */
  #update(change) {
    const run = this.#draft.value;
    this.#set({ ...run, generations: run.generations.map((each, index) => (index === run.at ? { ...each, ...change } : each)) });
  }

  /** @param {Run} run */
  #set(run) {
    this.#draft.value = run;
    this.dispatchEvent(new Event('change'));
  }
}

/** @param {Run} run */
function isRun({ game, generations, at }) {
  const isMember = (/** @type {Member} */ { level, locks, changes }) => level.rows[0].length > 0 && [locks, changes].every(Array.isArray);
  return typeof game.text === 'string' && Number.isInteger(at) && generations.every(({ members, picks }) => members.every(isMember) && Array.isArray(picks));
}
