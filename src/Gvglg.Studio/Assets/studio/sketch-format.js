/** @import { Format, Sample } from './files.js' */
/** @import { Scheme, SchemeForm } from './sketch-scheme.js' */
/** @import { Work } from './work.js' */
import { call, Job } from './api.js';
import { Draft } from './draft.js';
import { newSeed } from './preview.js';
import { checksum } from './work.js';

/** @typedef {{ rows: string[], locks: number[], scheme: Scheme, isGuess?: boolean }} Sketch The guess is the scheme. */

export const SAMPLE_PRESETS = ['3d', '5d', '6'];

const BLANK_SIDE = 8;
const SCHEMES_KEPT = 100;

/**
 * A file holds no scheme, so the browser notes that of each sketch that it writes, by the checksum of its rows.
 * @type {Draft<{ mark: number, scheme: Scheme }[]>}
 */
const schemes = new Draft('sketch-schemes', 1, /** @type {{ mark: number, scheme: Scheme }[]} */ ([]), Array.isArray);

/**
 * @param {Work<Sketch>} work
 * @param {SchemeForm} form
 * @returns {Format<Sketch>}
 */
export function sketchFormat(work, form) {
  const blank = () => ({ rows: Array(BLANK_SIDE).fill('.'.repeat(BLANK_SIDE)), locks: [], scheme: work.value.scheme });
  return {
    kind: 'sketch',
    async read({ text, name }) {
      const rows = await call('sketch/read', { text, name });
      const mark = checksum(rows);
      const known = schemes.value.find((noted) => noted.mark === mark)?.scheme;
      return { rows, locks: [], scheme: known ?? form.fitting(rows, work.value.scheme), isGuess: !known };
    },
    write: ({ rows }, original) => (original === undefined ? `${rows.join('\n')}\n` : rewrite(original, rows)),
    written({ rows, scheme, isGuess }) {
      const mark = checksum(rows);
      const others = schemes.value.filter((noted) => noted.mark !== mark);
      if (!isGuess) schemes.value = [{ mark, scheme }, ...others].slice(0, SCHEMES_KEPT);
    },
    blank: () => ({ name: 'sketch', load: blank }),
    samples: async () => [{ name: 'empty', load: blank }, ...evolved(form, work.value.scheme)],
  };
}

/**
 * Puts rows in the place of a file's. The blank lines and the spaces round them stay.
 * @param {string} original
 * @param {string[]} rows
 */
function rewrite(original, rows) {
  const lines = original.split('\n');
  const top = lines.findIndex((line) => line.trim());
  const old = lines.filter((line) => line.trim());
  const written = rows.map((row, y) => (old[y] ?? old[old.length - 1]).replace(/\S+/, row));
  return [...lines.slice(0, top), ...written, ...lines.slice(top + old.length)].join('\n');
}

/**
 * A freshly evolved sketch of each style and of the present preset.
 * @param {SchemeForm} form
 * @param {Scheme} present
 * @returns {Sample<Sketch>[]}
 */
function evolved(form, present) {
  const job = new Job('sketch/evolve');
  const own = form.presetOf(present);
  const presets = form.presets.filter((preset) => preset === own || SAMPLE_PRESETS.includes(preset.name));
  return presets.map(({ name, style, scheme }) => ({
    name: `${style.toLowerCase()}-${name}`,
    isUnsaved: true,
    async load() {
      const rows = await job.run({ preset: name, seed: newSeed() });
      if (!rows) throw new Error('Another preset was chosen.');
      return { rows, locks: [], scheme };
    },
  }));
}
