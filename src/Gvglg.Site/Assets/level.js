// A page with one level to play or watch.
import { find } from './dom.js';
import './forms.js';
import { Player } from './player.js';
import { wireTools } from './tools.js';

const root = find(document, '.player', HTMLElement);
const player = new Player(root);
wireTools(find(document, '.tools', HTMLElement), player);
player.open(root.dataset.socket ?? '');
