/** @import { GameText, LevelData } from './workspace.js' */
import { find, make } from '../dom.js';
import { call, Job } from './api.js';
import { play } from './play.js';
import { onReturn, Outage } from './server-watch.js';
import { markFresh, markStale } from './staleness.js';
import { part } from './widgets.js';
import { gameTitle, knownWin, level, namesake, request } from './workspace.js';

/**
 * @typedef {object} Choice
 * @property {GameText} game
 * @property {LevelData} level
 * @property {string} [win]
 * @property {string} [name] Of a level that is not the user's own yet.
 * @property {boolean} [isGenerated]
 */

// It answers at once, and places every kind of sprite.
const STAND_IN = 'constructive';
const SEEDS = 1_000_000;

/** The Game screen's level to play on: the user's own, a bundled one, or a generated one. */
export class ProvingGround {
  #source = find(document, '[data-part=source]', HTMLSelectElement);
  #preview = find(document, '[data-part=preview]', HTMLImageElement);
  #job = new Job('game/generate');
  /** @type {LevelData[]} */
  #bundled = [];
  #stockedFor = '';
  #seed = 0;
  #turn = 0;
  #wasCutOff = false;
  /** @type {Promise<Choice | undefined>} */
  #choice = Promise.resolve(undefined);

  constructor() {
    this.#source.addEventListener('change', () => this.refresh());
    part('another').addEventListener('click', () => {
      this.#seed = Math.floor(Math.random() * SEEDS);
      this.refresh();
    });
    part('edit').addEventListener('click', () => this.#edit());
    onReturn(() => this.#wasCutOff && this.refresh());
  }

  /** @param {string[]} generators Those that take the game. */
  offer(generators) {
    const [group, chosen] = [part('generators'), this.#source.value];
    if (String(generators) === String([...group.children].map((option) => option.textContent))) return;
    group.replaceChildren(...generators.map((name) => make('option', { selected: name === chosen }, name)));
    if (this.#source.value !== chosen) this.refresh();
  }

  /** @param {number} pause How long to wait, in case another edit follows, before taking up the latest sound game. */
  refresh(pause = 0) {
    const turn = ++this.#turn;
    this.#job.cancel();
    this.#wasCutOff = false;
    markStale(this.#preview);
    const isWanted = () => turn === this.#turn;
    this.#choice = new Promise((resolve) => setTimeout(resolve, pause)).then(() => (isWanted() ? this.#choose(isWanted) : undefined)).catch((error) => {
      if (!isWanted()) return undefined;
      this.#wasCutOff = error instanceof Outage;
      this.#show('', undefined, error.message);
      return undefined;
    });
  }

  async play() {
    const choice = await this.#settled();
    if (!choice) throw new Error(part('trouble').textContent || 'There is no level to play on.');
    await play(choice);
  }

  /** Lists the levels that come with the game, if it is another. */
  async #stock() {
    const title = gameTitle();
    if (title === this.#stockedFor) return;
    [this.#bundled, this.#stockedFor] = [(await namesake())?.levels ?? [], title];
    part('bundled').hidden = this.#bundled.length === 0;
    part('bundled').replaceChildren(...this.#bundled.map((_, number) => make('option', { value: String(number) }, `level ${number}`)));
  }

  async #settled() {
    for (;;) {
      const [turn, choice] = [this.#turn, await this.#choice];
      if (turn === this.#turn) return choice;
    }
  }

  async #edit() {
    const choice = await this.#settled();
    if (choice?.name) level.open({ ...choice.level, locks: [] }, choice.name, { isUnsaved: choice.isGenerated });
    if (choice?.win) knownWin.value = choice.win;
    location.href = 'level';
  }

  /**
   * @param {() => boolean} isWanted
   * @returns {Promise<Choice | undefined>}
   */
  async #choose(isWanted) {
    await this.#stock();
    const { game, level: own } = request();
    const source = this.#source.value;
    const isGiven = /^\d*$/.test(source);
    const given = source ? { game, level: this.#bundled[Number(source)], name: `${gameTitle()}_lvl${source}.txt` } : { game, level: own };
    const { picture, misfit } = isGiven ? await call('game/preview', given) : { picture: undefined, misfit: undefined };
    if (!isWanted()) return undefined;
    part('another').hidden = isGiven && !misfit;
    if (isGiven && !misfit) {
      this.#show(source ? '' : level.name, picture);
      return given;
    }

    const generator = isGiven ? STAND_IN : source;
    Object.assign(part('about'), { textContent: `Generating with ${generator}…`, className: 'note busy' });
    const made = await this.#job.run({ game, generator, seed: this.#seed });
    const shown = made && await call('game/preview', { game, level: made.level });
    if (!shown || !isWanted()) return undefined;
    const why = isGiven ? `${given.name ?? level.name} is kept, but does not suit this game: ${misfit}. ` : '';
    this.#show(`${why}This is by ${generator} from seed ${this.#seed}${made.win ? ', and proven winnable' : ''}.`, shown.picture);
    return { game, ...made, name: `${gameTitle()}_${this.#seed}.txt`, isGenerated: true };
  }

  /**
   * @param {string} about
   * @param {string | undefined} picture
   */
  #show(about, picture, trouble = '') {
    Object.assign(part('about'), { textContent: about, className: 'note' });
    markFresh(Object.assign(this.#preview, picture ? { hidden: false, src: picture } : { hidden: true }));
    part('trouble').textContent = trouble;
  }
}
