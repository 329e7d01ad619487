/** @import { TextFile } from './file-dialog.js' */
/** @import { Format, Sample } from './files.js' */
/** @import { LevelDraft } from './workspace.js' */
import { call } from './api.js';
import { keepWin, recallWin } from './kept-win.js';
import { warn, withdraw } from './notices.js';
import { game, gameTitle, level, namesake, request } from './workspace.js';

/** @type {Format<LevelDraft>} */
export const levelFormat = {
  kind: 'level',
  read: readLevel,
  write: async (draft, original) => (await call('level/write', { game: request().game, level: draft, original })).text,
  blank: async () => ({ name: await freeName(), load: blankLevel }),
  samples,
  opened: (file) => file && fileFault && warn('level file', `When it was opened: ${fileFault}.`),
  propose: freeName,
  written: (draft, path) => path && keepWin(path, draft),
};

/** A fault of the last file that was read, which the level's measures do not show. */
let fileFault = '';

level.addEventListener('leave', () => withdraw('level file'));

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
