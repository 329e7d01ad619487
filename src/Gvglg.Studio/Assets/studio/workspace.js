// The game and the level that the Game, Level and Evolve screens share.
import { call } from './api.js';
import { Draft } from './draft.js';
import { Work } from './work.js';

/**
 * The records of Studio/LevelRequest.cs.
 * @typedef {{ name: string, text: string }} GameText
 * @typedef {{ rows: string[], mapping?: Record<string, string[]> }} LevelData
 * @typedef {{ game: GameText, level: LevelData, locks: number[] }} LevelRequest
 * @typedef {LevelData & { locks: number[] }} LevelDraft
 */

const FIRST_GAME = 'zelda';

/** The game's text. */
export const game = new Work('game', { version: 1, initial: '', name: 'game.txt', isValid: (text) => typeof text === 'string' });

/** @type {Work<LevelDraft>} */
export const level = new Work('level', {
  version: 1,
  initial: /** @type {LevelDraft} */ ({ rows: [' '], locks: [] }),
  name: 'level.txt',
  isValid: ({ rows, locks }) => rows[0].length > 0 && rows.every((/** @type {string} */ row) => row.length === rows[0].length) && Array.isArray(locks),
  content: ({ rows, mapping }) => [rows, mapping],
});

/** @type {Draft<GameText>} The game as it last was without errors. Levels are drawn and measured with this, so a typo costs none of them. */
const soundGame = new Draft('sound-game', 1, { name: '', text: '' }, ({ name, text }) => typeof name === 'string' && typeof text === 'string');

/** @type {Draft<string>} The latest action log that won the level. An edit may have spoilt it, so the server replays it. */
export const knownWin = new Draft('win', 1, '', (log) => typeof log === 'string');

const edits = new EventTarget();
const tell = () => edits.dispatchEvent(new Event('edit'));
for (const source of [level, soundGame]) source.addEventListener('change', tell);

/** @type {Promise<void> | undefined} */
let starting;

/** Settles once there is a game and a level to ask about. */
export function ready() {
  return (starting ??= start());
}

/** @param {() => void} listener Called when the level or the sound game changes, in this tab or another. */
export function onEdit(listener) {
  edits.addEventListener('edit', listener);
}

/** @returns {LevelRequest} */
export function request() {
  const { rows, mapping, locks } = level.value;
  return { game: soundGame.value, level: { rows, mapping }, locks };
}

/** Whether the game's text has errors, so that `request` holds an earlier one. */
export function isGameBroken() {
  return soundGame.value.text !== game.value;
}

/** @param {GameText} checked A game that has just been found free of errors. */
export function acceptGame(checked) {
  if (checked.text === soundGame.value.text && checked.name === soundGame.value.name) return;
  soundGame.value = checked;
  tell();
}

/**
 * Puts another level in the place of this one, as a step that can be undone. The locks stay if the size does.
 * @param {LevelData} replacement
 * @param {string} [win] An action log that wins it.
 */
export function replaceLevel({ rows, mapping }, win) {
  const old = level.value;
  if (win) knownWin.value = win;
  level.set({ rows, mapping, locks: rows.length === old.rows.length && rows[0].length === old.rows[0].length ? old.locks : [] });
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

/** @returns {Promise<LevelData[]>} The levels of the bundled game that this one is named after, if any. */
export async function bundledLevels() {
  /** @type {string[]} */
  const names = await call('game/names');
  return names.includes(gameTitle()) ? (await bundledGame(gameTitle())).levels : [];
}

async function start() {
  if (game.isNew || level.isNew || !soundGame.value.text) {
    const { text, levels } = await bundledGame(FIRST_GAME);
    if (game.isNew) game.open(text, `${FIRST_GAME}.txt`);
    if (!soundGame.value.text) soundGame.value = { name: `${FIRST_GAME}.txt`, text };
    if (level.isNew) level.open({ ...levels[0], locks: [] }, `${FIRST_GAME}_lvl0.txt`);
  }

  // The Game screen may have been left before its last check came back.
  const typed = { name: game.name, text: game.value };
  if (isGameBroken() && (await call('game/check', typed)).analysis) acceptGame(typed);
}
