/** @import { Format } from './files.js' */
import { call } from './api.js';
import { bringBlankLevel, bringLevel } from './game-levels.js';
import { warn, withdraw } from './notices.js';
import { bundledGame, game } from './workspace.js';

const NEW_GAME = `BasicGame
    SpriteSet
        floor > Immovable hidden=True
        coin > Immovable color=GOLD
        avatar > MovingAvatar
        wall > Immovable

    LevelMapping
        . > floor
        c > floor coin
        A > floor avatar
        w > floor wall

    InteractionSet
        avatar wall > stepBack
        coin avatar > killSprite scoreChange=1

    TerminationSet
        SpriteCounter stype=coin limit=0 win=True
`;

/** @type {Format<string>} */
export const gameFormat = {
  kind: 'game',
  read: ({ text }) => text,
  write: (text) => text,
  blank: () => ({ name: 'game', load: () => NEW_GAME }),
  samples,
  opened: (file) => (!file && game.value === NEW_GAME ? bringBlankLevel() : followGame()),
};

for (const event of ['change', 'origin']) {
  game.addEventListener(event, () => game.origin.version && withdraw('new game'));
}

/** The game is open whatever becomes of its level. */
export async function followGame() {
  try {
    await bringLevel();
  } catch (error) {
    warn('level', `The level of ${game.name} was not opened. ${/** @type {Error} */ (error).message}`);
  }
}

/**
 * Takes the editor's text. An edit that wipes out most of a file's game starts another game, which has no file yet.
 * @param {string} text
 * @param {boolean} isTyping
 */
export function editGame(text, isTyping) {
  const { origin, source, name } = game;
  if (!origin.version || !wipesOut(game.value, text)) return game.set(text, isTyping);
  game.open(text, origin.name, { source, isUnsaved: true });
  return warn('new game', `Little of ${name} is left, so this is a new game, and Save will ask for its name.`);
}

/**
 * Whether fewer than half of the lines that say something of sprites are left, or none of a text without such lines.
 * @param {string} old
 * @param {string} text
 */
function wipesOut(old, text) {
  const rulesOf = (/** @type {string} */ all) =>
    all.split('\n').filter((line) => line.includes('>')).map((line) => line.trim());
  const [before, after] = [rulesOf(old), new Set(rulesOf(text))];
  const lost = before.filter((line) => !after.has(line)).length;
  return text.trim() === '' || (lost > 1 && lost > before.length / 2);
}

async function samples() {
  /** @type {string[]} */
  const names = await call('game/names');
  return names.map((name) => ({ name, load: async () => (await bundledGame(name)).text }));
}
