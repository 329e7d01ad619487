/** @import { Scheme } from './sketch-scheme.js' */
import { find, make } from '../dom.js';
import { Job } from './api.js';
import { markFresh, markStale } from './staleness.js';
import { count } from './widgets.js';

/** @typedef {{ name: string, from: number, to: number }} Change */
/**
 * @typedef {object} Offer
 * @property {string[]} rows
 * @property {string} picture
 * @property {number} tilesChanged
 * @property {Change} aim
 * @property {Record<string, number>} measures
 * @property {number} [objective]
 */

/** Long enough to pass over the gaps between strokes. */
const PAUSE = 350;

/** Variations of the sketch, evolved afresh after each edit. */
export class Suggestions {
  #job = new Job('sketch/suggest', () => this.#evolve());
  #list;
  #status;
  #apply;
  #compare;
  #timer = 0;
  #seed = 1;

  /** @type {object | undefined} */
  #sketch;

  /**
   * @param {HTMLElement} root
   * @param {(rows: string[]) => void} apply
   * @param {(offer?: Offer) => void} compare Told which one is under the pointer or has the focus.
   */
  constructor(root, apply, compare) {
    this.#apply = apply;
    this.#compare = compare;
    this.#list = find(root, '.thumbs', HTMLElement);
    this.#status = find(root, '[role=status]', HTMLElement);
    find(root, 'h2 button', HTMLButtonElement).addEventListener('click', () => {
      this.#seed++;
      this.withdraw();
      this.#evolve();
    });
  }

  /** Those on show are of a sketch that is gone, and would undo what has been painted since. */
  withdraw() {
    clearTimeout(this.#timer);
    this.#job.cancel();
    this.#list.inert = true;
    markStale(this.#list);
    this.#compare();
  }

  /** @param {{ rows: string[], locks: number[], scheme: Scheme }} sketch */
  renew(sketch) {
    this.withdraw();
    this.#sketch = sketch;
    this.#timer = setTimeout(() => this.#evolve(), PAUSE);
  }

  async #evolve() {
    /** @type {HTMLElement[]} */
    const cards = [];
    const say = (/** @type {string} */ textContent, className = '') => Object.assign(this.#status, { textContent, className });
    const reset = () => {
      this.#list.replaceChildren();
      this.#list.inert = false;
      markFresh(this.#list);
    };
    say('Evolving…', 'busy');
    try {
      const result = await this.#job.run({ ...this.#sketch, seed: this.#seed }, (offer) => {
        if (cards.push(this.#card(offer)) === 1) reset();
        this.#list.append(...cards.slice(-1));
      });
      if (!result) return;
      say(cards.length ? 'Click one to take it. Yellow marks its changes.' : 'Nothing better was found.');
    } catch (error) {
      say(error instanceof Error ? error.message : String(error), 'problem');
    }
    if (!cards.length) reset();
  }

  /** @param {Offer} offer */
  #card(offer) {
    const [enter, leave] = [() => this.#compare(offer), () => this.#compare()];
    return make('button', {
      type: 'button', className: 'thumb', onclick: () => this.#apply(offer.rows), onpointerenter: enter, onfocus: enter, onpointerleave: leave, onblur: leave,
    },
    make('img', { src: offer.picture, alt: '', title: `Changes ${count(offer.tilesChanged, 'tile')}` }),
    make('b', {}, offer.aim.name),
    make('span', { className: 'pass' }, `${offer.aim.from.toFixed(2)} → ${offer.aim.to.toFixed(2)}`));
  }
}
