/** @import { Field, Scenario } from './scenario-file.js' */
/** @import { ScenarioData } from './scenario-format.js' */
/** @import { Score } from './scenario-picture.js' */
/** @import { Work } from './work.js' */
import { find } from '../dom.js';
import { Job } from './api.js';
import { write } from './scenario-file.js';
import { figure } from './scenario-picture.js';
import { onSettle, requireSettled } from './unfinished.js';
import { attempt, count, ignoreSecondClicks } from './widgets.js';

/** @typedef {Record<Field, unknown>} Changes */
/** @typedef {{ changes: Changes, difficulty: number, iterations: number, isReached: boolean, hadNoAreas: boolean, isOutOfTime: boolean }} Tuned */

/**
 * @param {Tuned} tuned
 * @param {string} target
 */
function verdictOf({ difficulty, iterations, isReached, hadNoAreas, isOutOfTime }, target) {
  const found = `${figure(difficulty)} after ${count(iterations, 'generation')}`;
  const outcome = isOutOfTime ? `Time is up, at ${found}. Tune again to go on from here.`
    : /^m/i.test(target) ? `The best found is ${found}.`
    : isReached ? `Reached ${found}.`
    : `${target} is out of reach within these areas and bounds. The nearest is ${found}.`;
  return outcome + (hadNoAreas ? ' With no areas or bounds, obstacles could go anywhere, and agents’ settings be halved or doubled.' : '');
}

/** Runs the tuner. However a run ends, the best that it has found becomes one undo step. */
export class Tuning {
  #job = new Job('scenario/tune', () => this.#best || this.#say(''));
  #work;
  #show;
  #target;
  #buttons;
  #progress;
  #status;

  /** @type {{ file: Scenario, difficulty: number } | null} */
  #best = null;

  /**
   * @param {HTMLElement} form
   * @param {Work<ScenarioData>} work
   * @param {(best: Scenario | null, score?: Score) => void} show Called when a run starts and ends, and with its best so far.
   */
  constructor(form, work, show) {
    this.#work = work;
    this.#show = show;
    this.#target = find(form, '[name=target]', HTMLInputElement);
    this.#buttons = ['tune', 'stop'].map((name) => find(form, `[name=${name}]`, HTMLButtonElement));
    this.#progress = find(form, 'progress', HTMLProgressElement);
    this.#status = find(form, '[role=status]', HTMLElement);
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      if (!this.isRunning) attempt(() => this.#run(this.#target.value.trim()));
    });
    this.#buttons[1].addEventListener('click', () => this.#stop('Stopped'));
    for (const button of this.#buttons) ignoreSecondClicks(button);
    onSettle(() => this.isRunning && this.#stop('Stopped'));

    // After any edit the run, and what was said of the last, are of a scenario that is gone.
    work.addEventListener('change', () => {
      this.#job.cancel();
      this.#say('');
    });
  }

  get isRunning() {
    return this.#job.isRunning;
  }

  /** @param {string} target */
  async #run(target) {
    requireSettled('Not tuned');
    const scenario = this.#work.value;
    const changed = (/** @type {Changes} */ changes) => Object.entries(changes).reduce((file, [field, value]) => write(file, field, value), scenario.file);
    this.#best = null;
    this.#progress.removeAttribute('value');
    const run = this.#job.run({ scenario, target, seed: Math.floor(Math.random() * 2 ** 31) }, ({ iterations, mostIterations, changes, score }) => {
      Object.assign(this.#progress, { max: mostIterations, value: iterations });
      this.#say(`Generation ${iterations}: ${score ? `the best so far is ${figure(score.difficulty)}` : 'looking for a layout with a way through'}.`);
      if (!score) return;
      this.#best = { file: changed(changes), difficulty: score.difficulty };
      this.#show(this.#best.file, score);
    });
    this.#say('Tuning…');
    this.#buttons[1].focus();
    this.#show(null);
    try {
      /** @type {Tuned | undefined} */
      const tuned = await run;
      if (tuned) this.#finish(changed(tuned.changes), verdictOf(tuned, target));
    } catch (error) {
      this.#stop((error instanceof Error ? error.message : String(error)).replace(/^scenario: error: (areas: )?/, 'Cannot tune: ').replace(/\.$/, ''), true);
    }
  }

  /** @param {string} why */
  #stop(why, isProblem = false) {
    this.#job.cancel();
    this.#finish(this.#best?.file, `${why}.${this.#best ? ` The best so far, ${figure(this.#best.difficulty)}, is kept.` : ''}`, isProblem);
  }

  /**
   * @param {Scenario | undefined} file
   * @param {string} text
   */
  #finish(file, text, isProblem = false) {
    const hadFocus = document.activeElement === this.#buttons[1];
    if (file) this.#work.set({ ...this.#work.value, file });
    this.#say(text, isProblem);
    this.#show(null);
    if (hadFocus) this.#buttons[0].focus();
  }

  /** @param {string} text */
  #say(text, isProblem = false) {
    Object.assign(this.#status, { textContent: text, className: isProblem ? 'problem' : 'note' });
    this.#buttons[0].hidden = this.#target.disabled = this.isRunning;
    this.#buttons[1].hidden = this.#progress.hidden = !this.isRunning;
  }
}
