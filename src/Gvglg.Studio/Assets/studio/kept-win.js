// The win beside a level's file, `LEVEL.actions`. `gvglg evaluate` replays it, and so proves what the studio has.
/** @import { LevelData } from './workspace.js' */
import { call } from './api.js';
import { findFile } from './file-dialog.js';
import { warn, withdraw } from './notices.js';
import { gameNamedBy, gameTitle, knownWin, level, request } from './workspace.js';

/** @type {{ path: string, subject: string, isKept: boolean } | undefined} The last level that this page saved. */
let saved;

/** @type {Promise<unknown>} */
let keeping = Promise.resolve();

/** @param {string} path Of a level. */
export async function recallWin(path) {
  const log = await findFile('log', `${path}.actions`).catch(() => undefined);
  if (log) knownWin.value = log.text;
}

/**
 * Writes the known win beside a level that has been saved, unless a log there wins it already.
 * @param {string} path
 * @param {LevelData} data
 */
export function keepWin(path, data) {
  const own = { path, subject: subjectOf(data), isKept: false };
  saved = own;
  const run = async () => {
    try {
      own.isKept = await writeWin(`${path}.actions`, data);
    } catch (error) {
      warn('win', `${path} was saved, but not its win. ${/** @type {Error} */ (error).message}`);
    }
  };
  return (keeping = keeping.then(run));
}

/** For when a win is found: it may have come a moment after the save. */
export async function keepLateWin() {
  await keeping;
  if (saved && isStillSaved() && !saved.isKept) await keepWin(saved.path, level.value);
}

/** The file that this page has left a win of the present level in, if any. */
export function keptWinName() {
  return saved?.isKept && isStillSaved() ? `${level.name}.actions` : undefined;
}

function isStillSaved() {
  return saved?.path === level.origin.name && saved.subject === subjectOf(level.value);
}

/** @param {LevelData} data */
function subjectOf({ rows, mapping }) {
  return JSON.stringify([request().game.text, rows, mapping]);
}

/**
 * @param {string} path Of the log.
 * @param {LevelData} data
 * @returns {Promise<boolean>} Whether the file wins the level.
 */
async function writeWin(path, data) {
  const wins = async (/** @type {string | undefined} */ win) =>
    Boolean(win) && (await call('level/replay', { game: request().game, level: data, win })).moves !== undefined;
  const [win, present] = [knownWin.value, await findFile('log', path)];
  withdraw('win');
  if (await wins(present?.text)) return true;
  const owner = gameNamedBy(path.replace(/\.actions$/, ''));
  if (present && owner && owner !== gameTitle()) {
    warn('win', `${path} was left alone, since it seems to be of ${owner} and the game is ${gameTitle()}.`);
    return false;
  }
  if (await wins(win)) {
    return (await call('files/save', { kind: 'log', path, text: win, replaces: present?.version })).isSaved;
  }
  if (present) warn('win', `${path} does not win the level as it was saved. It stays until a new win is found.`);
  return false;
}
