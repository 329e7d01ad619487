import { warn, withdraw } from './notices.js';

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
  #upgrades;
  /** @type {T} */
  #value;

  /**
   * @param {string} name
   * @param {number} version Goes up when the value's shape changes.
   * @param {T} initial
   * @param {(value: any) => boolean} isValid
   * @param {Record<number, (value: any) => T>} upgrades How to read the value of each earlier version.
   */
  constructor(name, version, initial, isValid = () => true, upgrades = {}) {
    super();
    this.#key = PREFIX + name;
    this.#version = version;
    this.#isValid = isValid;
    this.#upgrades = upgrades;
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
      withdraw(this.#key);
    } catch {
      warn(this.#key, 'This browser will not keep your work through a reload. Save it to a file.');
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
    const value = unlessItFails(() => {
      const stored = JSON.parse(text);
      const current = stored.version === this.#version ? stored.value : this.#upgrades[stored.version](stored.value);
      return this.#isValid(current) ? current : undefined;
    });
    if (value !== undefined) return value;
    unlessItFails(() => localStorage.setItem(`${this.#key}.unread`, text));
    warn('unread', 'A draft is damaged or from another version of the studio. It has been set aside.');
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
