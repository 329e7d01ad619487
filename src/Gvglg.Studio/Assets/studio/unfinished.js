// Edits that are on the screen but not yet in the work: a value being typed, a stroke, a drag, a run of the tuner.
// Whatever reads the work or starts another edit settles them first.
import { retract, toast } from './toast.js';

/** @type {(() => void)[]} */
const finishers = [];

/** @type {Set<Field>} */
const typedIn = new Set();

for (const name of ['beforeunload', 'pagehide']) addEventListener(name, () => settle());

/** @param {() => void} finish Makes an edit that is under way, if there is one, a step of the work. */
export function onSettle(finish) {
  finishers.push(finish);
}

/** @returns {Field[]} The fields whose text cannot be taken. */
export function settle() {
  for (const finish of finishers) finish();
  for (const field of [...typedIn]) field.commit();
  return [...typedIn];
}

/** @param {string} outcome What to say first if a field's text cannot be taken, as in "Not saved". */
export function requireSettled(outcome) {
  const [refused] = settle();
  if (refused) throw new Error(`${outcome}. ${refused.fault}`, { cause: refused });
}

/** An input that shows a value of the work. Enter, leaving it and `settle` commit its text; Escape takes that back. */
export class Field {
  #input;
  #label;
  #take;
  #objection;
  #shown = '';

  /**
   * @param {HTMLInputElement} input
   * @param {string} label
   * @param {() => void} take Puts the input's value, which is valid, into the work.
   * @param {() => string} objection What is wrong with the value, beyond what the input's attributes say.
   */
  constructor(input, label, take, objection = () => '') {
    this.#input = input;
    this.#label = label;
    this.#take = take;
    this.#objection = objection;
    input.toggleAttribute('data-work', true);
    input.addEventListener('input', () => typedIn.add(this));
    input.addEventListener('keydown', ({ key }) => key === 'Escape' && this.revert());
    for (const name of ['change', 'blur']) input.addEventListener(name, () => this.commit());
  }

  get fault() {
    const reason = this.#input.validationMessage.replace(/\.?$/, '.');
    return `${this.#label}: ${reason} Escape in the field brings back ${this.#shown || 'the blank'}.`;
  }

  /** @param {string} text The work's value. What is being typed stays, unless that value has changed. */
  show(text) {
    if (typedIn.has(this) && text === this.#shown) return;
    this.#shown = text;
    this.revert();
  }

  revert() {
    this.#rest();
    if (this.#input.value !== this.#shown || this.#input.validity.badInput) this.#input.value = this.#shown;
  }

  commit() {
    if (!this.#input.isConnected) typedIn.delete(this);
    if (!typedIn.has(this)) return;
    this.#input.setCustomValidity('');
    if (this.#input.validity.valid) this.#input.setCustomValidity(this.#objection());
    if (this.#input.validity.valid) {
      this.#rest();
      this.#take();
    } else {
      this.#input.ariaInvalid = 'true';
      toast(new Error(this.fault, { cause: this }));
    }
  }

  #rest() {
    typedIn.delete(this);
    this.#input.ariaInvalid = null;
    retract((message) => message instanceof Error && message.cause === this);
  }
}
