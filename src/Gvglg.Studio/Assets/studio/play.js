/** @import { GameText, LevelData } from './workspace.js' */
import { find } from '../dom.js';
import { Player } from '../player.js';
import { wireTools } from '../tools.js';
import { call } from './api.js';
import { showDialog } from './widgets.js';

/**
 * Opens the site's player on a level, in a dialog.
 * @param {{ game: GameText, level: LevelData, win?: string }} request `win` is an action log.
 * @param {boolean} watches Whether to start by showing that win.
 */
export async function play({ game, level, win }, watches = false) {
  const { markup } = await call('play', { game, level, win: win || undefined });
  if (document.querySelector('dialog.playing')) return;

  // The server has escaped every name in it, as in any of its pages.
  const view = find(new DOMParser().parseFromString(markup, 'text/html'), '.play', HTMLElement);
  const dialog = showDialog(`Playing ${game.name.replace(/\.\w+$/, '')}`, 'playing', view);
  const root = find(view, '.player', HTMLElement);
  const player = new Player(root);
  wireTools(find(view, '.tools', HTMLElement), player);
  if (watches) player.addEventListener('frame', () => player.watch(''), { once: true });
  dialog.addEventListener('close', () => player.close());
  player.open(root.dataset.socket ?? '');
}
