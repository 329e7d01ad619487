// The game and the level that the Game, Level and Evolve screens share.
/** @import { Analysis } from './analysis.js' */
/** @import { Finding } from './editor.js' */
import { call, live } from './api.js';
import { Draft } from './draft.js';
import { patiently } from './server-watch.js';
import { Work } from './work.js';

/**
 * The records of LevelRequest.cs, and the answer of `game/check`.
 * @typedef {{ name: string, text: string }} GameText
 * @typedef {{ rows: string[], mapping?: Record<string, string[]>, keepsMapping?: boolean }} LevelData
 * @typedef {{ game: GameText, level: LevelData, locks: number[] }} LevelRequest
 * @typedef {LevelData & { locks: number[] }} LevelDraft
 * @typedef {{ diagnostics: Finding[], analysis?: Analysis, generators?: string[] }} Check
 */

const FIRST_GAME = 'zelda';

/** The game's text. */
export const game = new Work('game', { initial: '', name: 'game.txt', isValid: (text) => typeof text === 'string' });

/** @type {Work<LevelDraft>} */
export const level = new Work('level', {
  initial: /** @type {LevelDraft} */ ({ rows: [' '], locks: [] }),
  name: 'level.txt',
  isValid: ({ rows, locks }) => rows[0].length > 0 && Array.isArray(locks)
    && rows.every((/** @type {string} */ row) => row.length === rows[0].length),
  content: ({ rows, mapping }) => [rows, mapping],
  hasLocks: ({ locks }) => locks.length > 0,
});

/**
 * The game as it last was without errors, and its origin's id. Levels are drawn and measured with this, so a typo
 * costs none of them.
 * @type {Draft<GameText & { id?: number }>}
 */
const soundGame = new Draft('sound-game', 1, { name: '', text: '' },
  ({ name, text }) => typeof name === 'string' && typeof text === 'string');

/**
 * The latest action log that won the level. An edit may have spoilt it, so the server replays it.
 * @type {Draft<string>}
 */
export const knownWin = new Draft('win', 1, '', (log) => typeof log === 'string');

const events = new EventTarget();
const recheck = live('game/check', takeCheck, (error) => tellCheck(error));

/** @type {Promise<void> | undefined} */
let starting;
let hasErrors = false;
let told = '';

for (const source of [game, level, soundGame]) source.addEventListener('change', tellEdit);
for (const event of ['change', 'origin']) game.addEventListener(event, () => recheck(typedGame()));

/** Settles once there is a game, which has been checked, and a level to ask about. */
export function ready() {
  return (starting ??= patiently(start));
}

/** @param {() => void} listener Called when `request` or `gameCaveat` changes, by this tab or another. */
export function onEdit(listener) {
  events.addEventListener('edit', listener);
}

/** @param {(outcome: Check | Error) => void} listener Told of each check of the game's present text. */
export function onCheck(listener) {
  events.addEventListener('check', (event) => listener(/** @type {CustomEvent} */ (event).detail));
}

/** @returns {LevelRequest} */
export function request() {
  const { locks, ...data } = level.value;
  const { name, text } = hasSoundGame() ? soundGame.value : typedGame();
  return { game: { name, text }, level: data, locks };
}

/** What to add to the name of the game in `request`. */
export function gameCaveat() {
  return !hasErrors ? '' : hasSoundGame() ? ', as it last was without errors' : ', which has errors';
}

/** @returns {Promise<Check>} */
export async function checkGame() {
  const typed = typedGame();
  const check = await call('game/check', typed);
  takeCheck(check, typed);
  return check;
}

/**
 * Puts another level in the place of this one, as a step that can be undone. The locks stay if the size does.
 * @param {LevelData} replacement
 * @param {string} [win] An action log that wins it.
 */
export function replaceLevel(replacement, win) {
  const [{ rows }, old] = [replacement, level.value];
  const isSameSize = rows.length === old.rows.length && rows[0].length === old.rows[0].length;
  if (win) knownWin.value = win;
  level.set({ ...replacement, locks: isSameSize ? old.locks : [] });
}

/**
 * @param {string} name
 * @returns {Promise<{ text: string, levels: LevelData[] }>}
 */
export function bundledGame(name) {
  return call('game/bundled', { name });
}

/** The name of the game's file without its extension. */
export function gameTitle() {
  return game.name.replace(/\.\w+$/, '');
}

/** @param {string} path The `GAME` of a level that is called `GAME_lvlN.txt`. */
export function gameNamedBy(path) {
  return /([^/]+)_lvl\d+\.txt$/.exec(path)?.[1];
}

/** The bundled game that this one is named after, if any. */
export async function namesake() {
  /** @type {string[]} */
  const names = await call('game/names');
  return names.includes(gameTitle()) ? bundledGame(gameTitle()) : undefined;
}

function typedGame() {
  return { name: game.name, text: game.value };
}

// Another game's last sound text says nothing of this one.
function hasSoundGame() {
  const { text, id = game.origin.id } = soundGame.value;
  return text !== '' && id === game.origin.id;
}

/**
 * @param {Check} check
 * @param {GameText} checked
 */
function takeCheck(check, checked) {
  if (checked.text !== game.value) return;
  const sound = { ...typedGame(), id: game.origin.id };
  hasErrors = !check.analysis;
  if (!hasErrors && JSON.stringify(sound) !== JSON.stringify(soundGame.value)) soundGame.value = sound;
  tellCheck(check);
  tellEdit();
}

/** @param {Check | Error} detail */
function tellCheck(detail) {
  events.dispatchEvent(new CustomEvent('check', { detail }));
}

function tellEdit() {
  const now = JSON.stringify([request(), gameCaveat(), level.origin.id]);
  if (now === told) return;
  told = now;
  events.dispatchEvent(new Event('edit'));
}

async function start() {
  if (game.isNew || level.isNew) {
    const { text, levels } = await bundledGame(FIRST_GAME);
    if (game.isNew) game.open(text, `${FIRST_GAME}.txt`);
    if (level.isNew) level.open({ ...levels[0], locks: [] }, `${FIRST_GAME}_lvl0.txt`);
  }
  await checkGame();
}
