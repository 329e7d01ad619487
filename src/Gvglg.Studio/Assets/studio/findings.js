// The Level screen's panes. What is no longer known to be true stays in place, greyed, until it is replaced.
import { find, make } from '../dom.js';
import { markFresh, markStale } from './staleness.js';
import { count, part } from './widgets.js';

/**
 * What is shown of Studio/Levels/Measures.cs and Trial.cs.
 * @typedef {{ name: string, passed: boolean, isJudged: boolean, finding: string, limit: string,
 *   advice: string }} Check
 * @typedef {{ name: string, isReached: boolean }} Rung
 * @typedef {{ topic: string, text: string }} DepthLine
 * @typedef {{ difficulty: number, points: number[], rates: number[] }} HeatPath
 * @typedef {{ constraints: Check[], warnings: string[], map: { references: string[], targets: string[] }, walk?: HeatPath,
 *   figures: { name: string, meaning: string, value: number }[], reach: number[], owners?: number[], references: number[], avatars: number[] }} Measures
 * @typedef {{ win?: string, moves?: number, reason: string, isImpossible: boolean, path?: HeatPath }} Proof
 * @typedef {{ constraints: Check[], nonTrivialChecks: Check[], isFeasible: boolean, fitness: number, deaths: number[] }} Report
 * @typedef {{ name: string, plays: number, wins: number, meanScore: number, shortestWin?: number }} PlayerResult
 */

const MEASURED = ['layout', 'figures'];
const SIMULATED = ['verdict', 'ladder', 'played', 'feasible', 'trivial', 'depth', 'outcome'];
const MOST_WARNINGS = 3;

/** @type {Record<string, string>} */
const SHORT_NAMES = { fs: 'safety', fa: 'area', fe: 'explore', bs: 'balance', ba: 'balance', be: 'balance' };

/** In `reach`, an open tile that the avatar cannot walk to. */
export const NO_WAY = -1;

const players = find(part('players'), 'tbody', HTMLTableSectionElement);
let layoutChecks = 0;
/** @type {string[]} */
let levelWarnings = [];

/** The level has changed. */
export function outdateFindings() {
  for (const element of [...[...MEASURED, ...SIMULATED].map(part), ...players.rows]) markStale(element);
  part('trouble').textContent = '';
  part('watch').toggleAttribute('disabled', true);
}

export function beginTrial() {
  Object.assign(part('progress'), { className: 'busy', textContent: 'playing' });
  part('searching').hidden = false;
}

/** @param {string} trouble Why it ended early, if it did. */
export function endTrial(trouble = '') {
  Object.assign(part('progress'), { className: '', textContent: '' });
  part('searching').hidden = true;
  if (!trouble) return;
  part('trouble').textContent = sentence(trouble.replace(/^level:\d+:\d+: error: /, ''));
  showWarnings();
  if (part('verdict').ariaBusy) showVerdict('No verdict', '', '');
}

/** @param {Measures} measures */
export function showMeasures({ constraints, warnings, map, figures, reach, walk }) {
  const [reached, open] = [0, NO_WAY].map((least) => reach.filter((moves) => moves >= least).length);
  layoutChecks = constraints.length;
  fill('layout', constraints.map(checkRow));
  const names = (/** @type {string[]} */ sprites) => sprites.join(', ') || 'none';
  const sets = `References: ${names(map.references)}. Targets: ${names(map.targets)}.`;
  fill('figures', [
    gauge('in reach', count(reached, 'tile'), `The avatar can walk to ${reached} of the ${open} open tiles.`, reached / Math.max(1, open)),
    gauge('walk', walk ? count(walk.rates.length, 'move') : '–', 'The shortest walk to the furthest goal in reach.'),
    gauge('its danger', walk?.difficulty.toFixed(1) ?? '–', 'How near that walk comes to harmful sprites where they start, summed over its moves.'),
    ...figures.map(({ name, meaning, value }) => gauge(`${SHORT_NAMES[name]} ${name}`, value.toFixed(2), `${sentence(meaning)} ${sets}`, value)),
    figures.length ? '' : gauge('safety', 'too large', 'There are too many dangers to measure safety while you paint. gvglg evaluate goes further.'),
  ]);
  levelWarnings = warnings.map(sentence);
  showWarnings();
}

// A missing avatar is a warning to the measures and an error to the players, and is said once.
function showWarnings() {
  const unsaid = levelWarnings.filter((warning) => warning !== part('trouble').textContent);
  const more = unsaid.length > MOST_WARNINGS ? [`and ${unsaid.length - MOST_WARNINGS} more`] : [];
  part('warnings').textContent = [...unsaid.slice(0, MOST_WARNINGS), ...more].join('\n');
}

/** @param {Proof} proof */
export function showProof({ win, reason, isImpossible }) {
  if (win) showVerdict('Proven winnable', 'pass', reason);
  else showVerdict(isImpossible ? 'Not winnable' : 'No win found', isImpossible ? 'fail' : 'warning', reason.replace('no player won, and ', ''));
  part('searching').hidden = true;
}

/** @param {Rung[]} rungs Lowest first. */
export function showLadder(rungs) {
  fill('ladder', rungs.map(({ name, isReached }) => isReached
    ? make('span', { className: 'badge pass' }, `✓ ${name}`)
    : make('span', { className: 'badge', title: 'Not reached' }, `○ ${name}`)));
}

/**
 * @param {Report} report
 * @param {Proof | undefined} proof
 */
export function showReport({ constraints, nonTrivialChecks, isFeasible, fitness }, proof) {
  const met = constraints.filter((check) => check.passed).length;
  fill('played', constraints.slice(layoutChecks).map(checkRow));
  fill('trivial', nonTrivialChecks.map(checkRow));
  fill('feasible', [make('span', { className: 'badge' }, isFeasible ? 'all met' : `${met} met`)]);
  const figures = [['danger along the win', proof?.path?.difficulty.toFixed(1) ?? '–'], ['fitness', fitness.toFixed(3)]];
  fill('outcome', figures.flatMap(([name, text]) => [make('dt', {}, name), make('dd', {}, text)]));
}

/** @param {DepthLine[]} lines None without a win. */
export function showDepth(lines) {
  const items = lines.map(({ topic, text }) => make('li', {}, make('b', {}, `${topic}: `), text));
  fill('depth', items.length ? items : [make('li', { className: 'note' }, 'Unknown without a win.')]);
}

/** @param {PlayerResult} result */
export function showPlayer({ name, plays, wins, meanScore, shortestWin }) {
  const row = make('tr', {},
    make('td', {}, name),
    make('td', { className: wins ? 'number pass' : 'number' }, `${wins} of ${plays}`),
    make('td', { className: 'number' }, String(Number(meanScore.toFixed(1)))),
    make('td', { className: 'number' }, String(shortestWin ?? '–')));
  const old = [...players.rows].find((other) => other.cells[0].textContent === name);
  if (old) old.replaceWith(row);
  else players.append(row);
}

/**
 * @param {string} headline
 * @param {string} style
 * @param {string} reason
 */
function showVerdict(headline, style, reason) {
  Object.assign(part('headline'), { textContent: headline, className: style });
  Object.assign(part('watch'), { hidden: style !== 'pass', disabled: false });
  part('reason').textContent = reason;
  markFresh(part('verdict'));
}

/**
 * @param {string} name
 * @param {(Node | string)[]} content
 */
function fill(name, content) {
  part(name).replaceChildren(...content);
  markFresh(part(name));
}

/** @param {Check} check */
function checkRow({ name, passed, isJudged, finding, limit, advice }) {
  const [className, ariaLabel, mark] =
    !isJudged ? ['', 'not judged', '?'] : passed ? ['pass', 'met', '✓'] : ['fail', 'not met', '✕'];
  return make('li', { title: `Needs ${limit}` },
    make('span', { className, role: 'img', ariaLabel }, mark),
    make('b', {}, name),
    make('span', {}, finding, passed ? '' : make('span', { className: 'note' }, `Needs ${limit}. ${advice}`)));
}

/**
 * @param {string} name
 * @param {string} text
 * @param {string} title
 * @param {number} share From 0 to 1, for a bar.
 */
function gauge(name, text, title, share = NaN) {
  const figure = make('div', { title, className: share >= 0 ? 'share' : '' }, make('dt', {}, name), make('dd', {}, text));
  figure.style.setProperty('--share', String(share));
  return figure;
}

/** @param {string} message */
function sentence(message) {
  return message[0].toUpperCase() + message.slice(1) + (/[.?]$/.test(message) ? '' : '.');
}
