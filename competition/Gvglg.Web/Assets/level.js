// A page with one level to play or watch.
import { find, make } from './dom.js';
import './forms.js';
import { Player } from './player.js';

const root = find(document, '.player', HTMLElement);
const tools = find(document, '.tools', HTMLElement);
const file = find(tools, '[data-part=file]', HTMLInputElement);
const player = new Player(root);

/** @type {Record<string, () => void>} */
const buttons = {
  watch: () => player.watch(find(tools, 'select', HTMLSelectElement).value),
  open: () => file.click(),
  save: () => player.command({ do: 'save' }),
};
for (const [name, run] of Object.entries(buttons)) find(tools, `[data-part=${name}]`, HTMLElement).addEventListener('click', run);

file.addEventListener('change', () => {
  if (file.files?.length) player.command(file.files[0]);
  file.value = '';
});
player.addEventListener('log', (event) => {
  make('a', { download: 'play.actions', href: `data:text/plain,${encodeURIComponent(/** @type {CustomEvent<string>} */ (event).detail)}` }).click();
});
player.open(root.dataset.socket ?? '');
