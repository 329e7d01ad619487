/** @import { View } from './sketch-art.js' */
/** @import { Sketch } from './sketch-format.js' */
/** @import { Offer } from './sketch-suggestions.js' */
import { find, make } from '../dom.js';
import { call, live } from './api.js';
import { Draft } from './draft.js';
import { fileBar } from './files.js';
import { Painter } from './painter.js';
import { download } from './saving.js';
import { SketchArt } from './sketch-art.js';
import { SAMPLE_PRESETS, sketchFormat } from './sketch-format.js';
import { SchemeForm } from './sketch-scheme.js';
import { Suggestions } from './sketch-suggestions.js';
import { toast } from './toast.js';
import { attempt, count, part } from './widgets.js';
import { Work } from './work.js';

const FIRST_ROWS = ['B..#....', '.R.#.R..', '...#....', '.....##.', '.##.....', '.R..#.R.', '....#B..', '....#...'];

const form = new SchemeForm(part('scheme'),
  (scheme, isTyping) => work.set({ ...work.value, scheme, isGuess: undefined }, isTyping));
const first = form.presets.find(({ name }) => name === SAMPLE_PRESETS[0]) ?? form.presets[0];

/** @type {Work<Sketch>} */
const work = new Work('sketch', {
  initial: { rows: FIRST_ROWS, locks: /** @type {number[]} */ ([]), scheme: first.scheme },
  name: 'sketch.txt',
  isValid: ({ rows, locks, scheme }) => rows[0].length > 0 && Array.isArray(locks) && typeof scheme.counts === 'string',
  content: ({ rows }) => rows,
  hasLocks: ({ locks }) => locks.length > 0,
});
const shown = new Draft('sketch-overlays', 1, { overlay: 'safety', cutOff: true });
const art = new SketchArt(part('painter').dataset.colours?.split(' ') ?? []);
const painter = new Painter(part('painter'), { largest: Number(part('painter').dataset.largest) });
const suggestions = new Suggestions(part('suggestions'), (rows) => work.set({ ...work.value, rows }), showGauges);
const [overlay, explorer] = ['overlay', 'explorer'].map((name) => find(part('overlays'), `[name=${name}]`, HTMLSelectElement));
const cutOff = find(part('overlays'), '[name=cutOff]', HTMLInputElement);
const detail = find(document, 'details[data-part=detail]', HTMLDetailsElement);
const style = find(detail, 'select', HTMLSelectElement);

/** @type {View | undefined} */
let view;
let detailSeed = 1;
let detailText = '';
let presetStyle = '';

const askScore = live(
  'sketch/score', (/** @type {View} */ answer, _request, isLatest) => show(answer, answer.faults, isLatest), ({ message }) => show(undefined, [message], true));
const askDetail = live('sketch/detail', showDetailedMap, ({ message }) => showDetailedMap({ fault: message }));

const explorerIndex = () => Math.max(0, explorer.selectedIndex);

function measure() {
  part('measures').ariaBusy = 'true';
  askScore({ ...painter.grid, scheme: work.value.scheme, explorer: explorerIndex() });
}

/**
 * @param {View | undefined} latest
 * @param {string[]} faults
 * @param {boolean} isLatest
 */
function show(latest, faults, isLatest) {
  view = latest;
  part('measures').ariaBusy = String(!isLatest);
  const [textContent, className] = faults.length ? ['Not playable', 'badge fail'] : ['Playable', 'badge pass'];
  Object.assign(part('verdict'), { textContent, className, hidden: !view });
  part('faults').textContent = faults.join('\n');
  part('mend').hidden = !view?.faults.length;
  part('warnings').textContent = view?.warnings.length ? `Note: ${view.warnings.join('; ')}.` : '';
  if (view) {
    const [{ width, references }, chosen] = [view, explorerIndex()];
    explorer.replaceChildren(...references.map(({ letter, tile }) => make('option', {}, `from ${letter} at ${tile % width}, ${Math.floor(tile / width)}`)));
    explorer.selectedIndex = Math.min(chosen, references.length - 1);
  }
  showGauges();
  painter.redraw();
}

/** @param {Offer} [offer] A suggestion to compare with. */
function showGauges(offer) {
  for (const gauge of part('measures').querySelectorAll('div[data-measure]')) {
    if (!(gauge instanceof HTMLElement)) continue;
    const name = gauge.dataset.measure ?? '';
    const [value, next, most] = name === 'objective'
      ? [view?.objective?.value, offer?.objective, view?.objective?.most ?? 1]
      : [view?.measures[name], offer?.measures[name], 1];
    const isCompared = value !== undefined && next !== undefined && next.toFixed(2) !== value.toFixed(2);
    const output = find(gauge, 'output', HTMLOutputElement);
    output.value = value === undefined ? '–' : `${value.toFixed(2)}${isCompared ? ` → ${next.toFixed(2)}` : ''}${most > 1 ? ` of ${most}` : ''}`;
    output.className = !isCompared ? '' : next > value ? 'pass' : 'fail';
    gauge.classList.toggle('compared', isCompared);
    gauge.style.setProperty('--share', `${(value ?? 0) / most}`);
    gauge.style.setProperty('--next', `${(next ?? 0) / most}`);
  }
}

/**
 * @param {number} x
 * @param {number} y
 */
function describe(x, y) {
  const { rows } = painter.grid;
  const tile = y * rows[0].length + x;
  const [own, owner] = [view?.references.find((reference) => reference.tile === tile), view?.references[view.owners[tile]]];
  return [
    painter.brushes.find((brush) => brush.tile === rows[y][x])?.label,
    own ? `${count(own.safeArea, 'safe tile')}, explores ${Math.round(100 * own.exploration)}% of the map` : owner && `safety ${view?.safety[tile].toFixed(2)}`,
    view?.cutOff.includes(tile) && 'cut off',
  ].filter(Boolean).join('  ·  ');
}

function showOverlays() {
  [overlay.value, cutOff.checked, explorer.hidden] = [shown.value.overlay, shown.value.cutOff, shown.value.overlay !== 'exploration'];
  painter.redraw();
}

function showDetail() {
  if (detail.open) askDetail({ rows: work.value.rows, style: style.value, seed: detailSeed });
}

/** @param {{ picture?: string, text?: string, fault?: string }} detailed */
function showDetailedMap({ picture, text = '', fault = '' }) {
  Object.assign(find(detail, 'img', HTMLImageElement), picture ? { hidden: false, src: picture } : { hidden: true });
  find(detail, '.problem', HTMLElement).textContent = fault;
  part('download').toggleAttribute('disabled', !text);
  detailText = text;
}

function showWork() {
  const { rows, scheme } = work.value;
  const [brushes, preset] = [art.newBrushes(rows, scheme), form.presetOf(scheme)];
  if (brushes) painter.brushes = brushes;
  if (preset && preset.style !== presetStyle) style.value = presetStyle = preset.style;
  painter.grid = work.value;
  form.show(scheme);
  part('guess').hidden = !work.value.isGuess;
  measure();
  suggestions.renew(work.value);
  showDetail();
}

async function mend() {
  const before = work.value;
  const { rows, tilesChanged } = await call('sketch/mend', before);
  if (work.value !== before) return;
  work.set({ ...before, rows });
  toast(`Changed ${count(tilesChanged, 'tile')}.`);
}

fileBar(part('files'), work, sketchFormat(work, form));
painter.drawTile = art.drawTile;
painter.describe = describe;
/** @type {Painter['overlay']} */
painter.overlay = (pen, size) => art.drawOver(pen, size, painter.grid.rows, view, { ...shown.value, explorer: explorerIndex() });
painter.extras.append(part('overlays'));
painter.addEventListener('input', () => {
  measure();
  if (`${painter.grid.rows} ${painter.grid.locks}` === `${work.value.rows} ${work.value.locks}`) suggestions.renew(work.value);
  else suggestions.withdraw();
});
painter.addEventListener('change', () => work.set({ ...work.value, ...painter.grid }));
part('overlays').addEventListener('change', () => {
  shown.value = { overlay: overlay.value, cutOff: cutOff.checked };
  showOverlays();
  measure();
});
part('mend').addEventListener('click', () => attempt(mend));
part('another').addEventListener('click', () => {
  detailSeed++;
  showDetail();
});
part('download').addEventListener('click', () => download(work.name.replace(/(\.\w+)?$/, '-detailed.txt'), detailText));
for (const event of ['toggle', 'change']) detail.addEventListener(event, showDetail);
detail.addEventListener('toggle', () => detail.open && detail.scrollIntoView({ block: 'nearest' }));
work.addEventListener('change', showWork);
showOverlays();
showWork();
