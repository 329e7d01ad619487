import { make } from '../dom.js';

/**
 * What is shown of Studio/Games/Analysis.cs.
 * @typedef {{ name: string, type: string, category: string, role: string, priority: number }} SpriteSummary
 * @typedef {{ players: number, parameters: Record<string, string>, sprites: SpriteSummary[], startingAvatars: string[], emptyTile: string[],
 *   border?: string, interactions: { first: string, seconds: string[], type: string, scoreChange: number }[], mapping: Record<string, string[]> }} Summary
 * @typedef {{ summary: Summary, backdrop: string, sprites: { notes: string, icon?: string }[], wins: string[], losses: string[] }} Analysis
 */

/**
 * Shows what a generator would make of the game.
 * @param {HTMLElement} root
 * @param {Analysis} analysis
 */
export function showAnalysis(root, { summary, backdrop, sprites, wins, losses }) {
  const names = (/** @type {string[]} */ list) => list.join(' ') || 'none';
  root.replaceChildren(
    pane('The game', facts([
      ['players', String(summary.players)],
      ['won', wins.join('; ') || 'never'],
      ['lost', losses.join('; ')],
      ...Object.entries(summary.parameters),
    ])),
    pane('Sprites', make('ul', { className: 'sprites' }, ...summary.sprites.map((sprite, id) => spriteRow(sprite, sprites[id], backdrop)))),
    pane('Interactions', facts(summary.interactions.map(({ first, seconds, type, scoreChange }) =>
      [`${first} meets ${seconds.join(', ')}`, `${type}${scoreChange ? `, score ${scoreChange > 0 ? '+' : ''}${scoreChange}` : ''}`]))),
    pane('A new level', facts([
      ['starts with', names(summary.startingAvatars)],
      ['empty tile', names(summary.emptyTile)],
      ['border', summary.border ?? 'none'],
    ])),
    pane('Level mapping', facts(Object.entries(summary.mapping).map(([tile, stack]) => [tile, names(stack)]))));
}

/**
 * @param {string} title
 * @param {Node} content
 */
function pane(title, content) {
  return make('section', { className: 'pane' }, make('h2', {}, title), content);
}

/** @param {string[][]} pairs */
function facts(pairs) {
  return make('dl', { className: 'facts' }, ...pairs.flatMap(([name, value]) => [make('dt', {}, name), make('dd', {}, value)]));
}

/**
 * @param {SpriteSummary} sprite
 * @param {{ notes: string, icon?: string }} extra
 * @param {string} backdrop
 */
function spriteRow({ name, type, category, role, priority }, { notes, icon }, backdrop) {
  const picture = icon ? make('img', { src: icon, alt: '' }) : make('span', {});
  picture.style.background = icon ? backdrop : '';
  const detail = [type && `${type} (${category})`, `priority ${priority}`, notes].filter(Boolean).join(' · ');
  return make('li', {},
    picture, make('p', {}, make('b', {}, name), make('span', { className: 'note' }, detail)), make('span', { className: `badge role-${role}` }, role));
}
