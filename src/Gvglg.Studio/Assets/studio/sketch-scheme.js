import { find } from '../dom.js';

/** @typedef {{ references: string, targets: string, counts: string, objective: string }} Scheme In the words of `gvglg sketch`. */

/** @type {(keyof Scheme)[]} */
const PARTS = ['references', 'targets', 'counts', 'objective'];

/** The letters in a text, in order and once each. @param {string} text */
export const lettersOf = (text) => [...new Set(text.match(/[A-Za-z]/g))].sort();

/**
 * @param {(part: keyof Scheme) => string} valueOf
 * @returns {Scheme}
 */
const schemeOf = (valueOf) => ({ references: valueOf('references'), targets: valueOf('targets'), counts: valueOf('counts'), objective: valueOf('objective') });

/** The fields that say how a sketch is judged, and the presets that fill them. */
export class SchemeForm {
  #form;
  #preset;

  /** @type {{ name: string, style: string, scheme: Scheme }[]} */
  presets;

  /**
   * @param {HTMLElement} form
   * @param {(scheme: Scheme, isTyping: boolean) => void} onEdit
   */
  constructor(form, onEdit) {
    this.#form = form;
    this.#preset = find(form, 'select', HTMLSelectElement);
    this.presets = [...this.#preset.options].filter(({ value }) => value).map(({ value, dataset }) =>
      ({ name: value, style: dataset.style ?? '', scheme: schemeOf((part) => dataset[part] ?? '') }));
    for (const part of PARTS) this.#field(part).toggleAttribute('data-work', true);
    form.addEventListener('input', ({ target }) => {
      const typed = schemeOf((part) => this.#field(part).value);
      if (target !== this.#preset) onEdit(typed, true);
      else onEdit(this.presets[this.#preset.selectedIndex]?.scheme ?? { ...typed, counts: '', objective: '' }, false);
    });
  }

  /** @param {Scheme} scheme */
  presetOf(scheme) {
    return this.presets.find((preset) => PARTS.every((part) => preset.scheme[part] === scheme[part]));
  }

  /** @param {Scheme} scheme */
  show(scheme) {
    for (const part of PARTS.filter((each) => this.#field(each).value !== scheme[each])) this.#field(part).value = scheme[part];
    this.#preset.value = this.presetOf(scheme)?.name ?? '';
  }

  /**
   * A scheme for a file, which names none: the present one or a preset if its counts fit, or else the two rarest letters.
   * @param {string[]} rows
   * @param {Scheme} present
   * @returns {Scheme}
   */
  fitting(rows, present) {
    const tiles = rows.join('');
    const countOf = (/** @type {string} */ letter) => tiles.split(letter).length - 1;
    const letters = lettersOf(tiles).sort((one, other) => countOf(one) - countOf(other));
    const known = [present, ...this.presets.map(({ scheme }) => scheme)];
    const alike = known.filter(({ counts, references, targets }) => `${lettersOf(counts + references + targets)}` === `${lettersOf(tiles)}`);
    const fits = (/** @type {Scheme} */ { counts }) => [...counts.matchAll(/(\w)=(\d+)(?:-(\d+))?/g)]
      .every(([, letter, least, most = least]) => countOf(letter) >= Number(least) && countOf(letter) <= Number(most));
    if (!letters.length) return present;
    const own = alike[0] ?? { references: letters[0], targets: letters[1] ?? letters[0], objective: '' };
    return alike.find(fits) ?? { ...own, counts: '' };
  }

  /** @param {keyof Scheme} part */
  #field(part) {
    return /** @type {HTMLInputElement | HTMLTextAreaElement} */ (find(this.#form, `[name=${part}]`, HTMLElement));
  }
}
