/** @import { Player } from './player.js' */
import { find, make } from './dom.js';
import { oversize } from './request.js';

/**
 * Brings to life the buttons under a level that anyone may watch: Watch, Replay a log and Save the log.
 * @param {HTMLElement} tools
 * @param {Player} player
 */
export function wireTools(tools, player) {
  const file = find(tools, '[data-part=file]', HTMLInputElement);

  /** @type {Record<string, () => void>} */
  const buttons = {
    watch: () => player.watch(find(tools, 'select', HTMLSelectElement).value),
    open: () => file.click(),
    save: () => player.command({ do: 'save' }),
  };
  for (const [name, run] of Object.entries(buttons)) find(tools, `[data-part=${name}]`, HTMLElement).addEventListener('click', run);

  file.addEventListener('change', () => {
    if (oversize(file)) player.warn(oversize(file));
    else if (file.files?.length) player.command(file.files[0]);
    file.value = '';
  });
  player.addEventListener('log', (event) => {
    make('a', { download: 'play.actions', href: `data:text/plain,${encodeURIComponent(/** @type {CustomEvent<string>} */ (event).detail)}` }).click();
  });
}
