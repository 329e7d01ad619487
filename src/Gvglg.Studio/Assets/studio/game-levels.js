// Keeps the level with its game: opening a game brings a level, and going back to a game brings back the one it had.
/** @import { Remedy } from './notices.js' */
import { findFile } from './file-dialog.js';
import { openFile } from './files.js';
import { blankLevel, levelPath, readLevel } from './level-format.js';
import { warn, withdraw } from './notices.js';
import { game, gameTitle, level, namesake } from './workspace.js';

game.addEventListener('leave', (event) => {
  withdraw('level');
  game.amend(/** @type {CustomEvent} */ (event).detail, { level: level.origin.id });
});

/** Opens the level that was last open with the game, or else its first, unless that would put work aside. */
export async function bringLevel() {
  const { id, level: own } = game.origin;
  if (own === level.origin.id) return;
  const remedy = own !== undefined && level.remembers(own)
    ? { label: `Open the level of ${gameTitle()}`, run: () => level.bringBack(own) }
    : await firstLevel();
  if (game.origin.id !== id) return;
  if (!remedy) warn('level', `${game.name} came with no level, so ${level.name} stays open.`);
  else offer(remedy);
}

/** Gives a new game an empty level. */
export async function bringBlankLevel() {
  const blank = await blankLevel();
  offer({ label: 'Start a new level', run: () => level.open(blank, levelPath(0)) });
}

/** @param {Remedy} remedy Opens a level. */
function offer({ label, run }) {
  const open = () => {
    withdraw('level');
    run();
  };
  const why = level.isEdited ? 'it is not saved' : 'it has locks';
  if (level.holdsWork) warn('level', `${level.name} stays open, since ${why}.`, { remedy: { label, run: open } });
  else open();
}

/** @returns {Promise<Remedy | undefined>} */
async function firstLevel() {
  const path = levelPath(0);
  const label = `Open ${gameTitle()}_lvl0.txt`;
  const beside = game.origin.version && await findFile('level', path);
  if (beside) {
    const draft = await readLevel(beside);
    return { label, run: () => openFile(level, draft, beside) };
  }

  // A file that only shares its name with a bundled game has other characters.
  const bundled = await namesake();
  if (!bundled || (game.source && game.value !== bundled.text)) return undefined;
  return { label, run: () => level.open({ ...bundled.levels[0], locks: [] }, path) };
}
