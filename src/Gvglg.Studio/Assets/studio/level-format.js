/** @import { TextFile } from './file-dialog.js' */
/** @import { Format, Sample } from './files.js' */
/** @import { LevelDraft } from './workspace.js' */
import { call } from './api.js';
import { findFile } from './file-dialog.js';
import { openFile } from './files.js';
import { keepWin, recallWin } from './kept-win.js';
import { warn, withdraw } from './notices.js';
import { game, gameNamedBy, gameTitle, level, namesake, request } from './workspace.js';

/** @type {Format<LevelDraft>} */
export const levelFormat = {
  kind: 'level',
  read: readLevel,
  write,
  prepare: adoptMapping,
  blank: async () => ({ name: await freeName(), load: blankLevel }),
  samples,
  opened: (file) => file && remarkOn(file),
  propose: freeName,
  written: (draft, path) => path && keepWin(path, draft),
};

/** A fault of the last file that was read, which the level's measures do not show. */
let fileFault = '';

level.addEventListener('leave', () => ['level file', 'other game'].forEach(withdraw));
game.addEventListener('leave', () => withdraw('other game'));

/**
 * @param {TextFile} file
 * @returns {Promise<LevelDraft>}
 */
export async function readLevel({ name, text, version }) {
  const { level: data, warnings } = await call('level/read', { game: request().game, name, text });
  if (version) await recallWin(name);
  const hidden = data.keepsMapping ? /ragged rows|has no mapping/ : /ragged rows/;
  fileFault = warnings.find((/** @type {string} */ warning) => hidden.test(warning)) ?? '';
  return { ...data, locks: [] };
}

/** @returns {Promise<LevelDraft>} */
export async function blankLevel() {
  return { ...await call('level/blank', request().game), locks: [] };
}

/** @param {number} number The path that the game's level of that number has beside it. */
export function levelPath(number) {
  return game.origin.name.replace(/(\.\w+)?$/, `_lvl${number}.txt`);
}

/**
 * @param {LevelDraft} draft
 * @param {string} [original]
 * @returns {Promise<string>}
 */
async function write(draft, original) {
  return (await call('level/write', { game: request().game, level: draft, original })).text;
}

/** A plain file would lose a last row or column of blanks. The level on the screen gets its file's mapping. */
async function adoptMapping() {
  const draft = level.value;
  if (draft.mapping) return;
  const file = { game: request().game, name: level.name, text: await write(draft, level.source?.text) };
  const { rows, mapping } = (await call('level/read', file)).level;
  if (mapping && level.value === draft) level.set({ ...draft, rows, mapping });
}

/** @param {TextFile} file A level that has just been opened. */
async function remarkOn({ name, version }) {
  if (fileFault) warn('level file', `When it was opened: ${fileFault}.`);
  const owner = version && gameNamedBy(name);
  const own = owner && await findFile('game', name.replace(/[^/]+$/, () => `${owner}.txt`));
  if (!own || own.name === game.origin.name) return;
  const run = () => openFile(game, own.text, own);
  const remedy = game.holdsWork ? undefined : { label: `Open ${own.name}`, run };
  warn('other game', `${level.name} is named after ${own.name}, but is shown with the game ${game.name}.`, { remedy });
}

/** `GAME_lvlN.txt` beside the game: with the level's own number if that is free, or else the first that is. */
async function freeName() {
  const folder = game.origin.name.split('/').slice(0, -1).join('/');
  /** @type {{ files: string[] }} */
  const { files } = await call('files/list', { kind: 'level', path: folder }).catch(() => ({ files: [] }));
  const taken = new Set(files.map((name) => name.toLowerCase()));
  const nameOf = (/** @type {number} */ number) => `${gameTitle()}_lvl${number}.txt`;
  const isFree = (/** @type {number} */ number) => !taken.has(nameOf(number).toLowerCase());
  const own = Number(/_lvl(\d+)\.txt$/.exec(level.name)?.[1]);
  if (level.name === nameOf(own) && isFree(own)) return levelPath(own);
  let number = 0;
  while (!isFree(number)) number++;
  return levelPath(number);
}

/** @returns {Promise<Sample<LevelDraft>[]>} */
async function samples() {
  const bundled = (await namesake())?.levels ?? [];
  return [
    { name: 'empty', load: blankLevel },
    ...bundled.map((data, number) => ({ name: `${gameTitle()}_lvl${number}`, load: () => ({ ...data, locks: [] }) })),
  ];
}
