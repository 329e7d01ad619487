import { toast } from './toast.js';

const PREFIX = `gvglg.studio.${document.querySelector('.studio')?.getAttribute('data-folder')}.`;

/**
 * A value that survives a reload, stored as `{ version, value }`. It raises `change` when another tab stores it.
 * What this version cannot read is set aside under another key, not dropped.
 * @template T
 */
export class Draft extends EventTarget {
  #key;
  #version;
  #isValid;
  /** @type {T} */
  #value;
  #hasFailed = false;

  /**
   * @param {string} name
   * @param {number} version Goes up when the value's shape changes.
   * @param {T} initial
   * @param {(value: any) => boolean} isValid
   */
  constructor(name, version, initial, isValid = () => true) {
    super();
    this.#key = PREFIX + name;
    this.#version = version;
    this.#isValid = isValid;
    this.#value = this.#read() ?? initial;
    addEventListener('storage', ({ key }) => key === this.#key && this.#refresh());

    // The back button brings a page back as it was left, while other screens have moved on.
    addEventListener('pageshow', ({ persisted }) => persisted && this.#refresh());
  }

  get value() {
    return this.#value;
  }

  set value(value) {
    this.#value = value;
    try {
      localStorage.setItem(this.#key, JSON.stringify({ version: this.#version, value }));
      this.#hasFailed = false;
    } catch {
      if (!this.#hasFailed) toast(new Error('This browser will not keep your work through a reload. Save it to a file.'));
      this.#hasFailed = true;
    }
  }

  #refresh() {
    this.#value = this.#read() ?? this.#value;
    this.dispatchEvent(new Event('change'));
  }

  /** @returns {T | undefined} */
  #read() {
    const text = unlessItFails(() => localStorage.getItem(this.#key));
    if (!text) return undefined;
    const stored = unlessItFails(() => JSON.parse(text));
    if (stored?.version === this.#version && unlessItFails(() => this.#isValid(stored.value))) return stored.value;
    unlessItFails(() => localStorage.setItem(`${this.#key}.unread`, text));
    toast(new Error('A draft is damaged or from another version of the studio. It has been set aside.'));
    return undefined;
  }
}

/**
 * @template T
 * @param {() => T} act
 */
function unlessItFails(act) {
  try {
    return act();
  } catch {
    return undefined;
  }
}
