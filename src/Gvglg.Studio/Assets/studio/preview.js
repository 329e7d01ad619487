/** @import { LevelData } from './workspace.js' */
import { make } from '../dom.js';

const SVG = 'http://www.w3.org/2000/svg';

/**
 * A level's picture, with an outline round the tiles that changed.
 * @param {LevelData} level
 * @param {string | Promise<string>} picture Its address.
 * @param {number[]} changes Each as `y * width + x`.
 */
export function preview({ rows }, picture, changes) {
  const [svg, image, halo, line] = ['svg', 'image', 'path', 'path'].map((tag) => document.createElementNS(SVG, tag));
  const [width, height] = [rows[0].length, rows.length];
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  image.setAttribute('width', `${width}`);
  image.setAttribute('height', `${height}`);
  Promise.resolve(picture).then((address) => image.setAttribute('href', address));
  for (const path of [halo, line]) path.setAttribute('d', outline(changes, width));
  svg.append(image, halo, line);
  return make('span', { className: 'preview' }, svg);
}

/** A seed for a search, so that asking again gives another answer. */
export function newSeed() {
  return Math.floor(Math.random() * 2 ** 31);
}

/**
 * The edges that part a changed tile from an unchanged one.
 * @param {number[]} changes
 * @param {number} width
 */
function outline(changes, width) {
  const changed = new Set(changes);
  return changes.map((tile) => {
    const [x, y] = [tile % width, Math.floor(tile / width)];
    return (changed.has(tile - width) ? '' : `M${x} ${y}h1`) + (changed.has(tile + width) ? '' : `M${x} ${y + 1}h1`)
      + (x > 0 && changed.has(tile - 1) ? '' : `M${x} ${y}v1`) + (x < width - 1 && changed.has(tile + 1) ? '' : `M${x + 1} ${y}v1`);
  }).join('');
}
