// The Level screen.
/** @import { Measures, PlayerResult, Proof, Report } from './findings.js' */
/** @import { LevelData, LevelDraft, LevelRequest } from './workspace.js' */
import { make } from '../dom.js';
import { call, Job, live } from './api.js';
import './assist.js';
import { fileBar } from './files.js';
import { beginTrial, endTrial, outdateFindings, showMeasures, showPlayer, showProof, showReport } from './findings.js';
import { Overlays } from './overlays.js';
import { Painter } from './painter.js';
import { play } from './play.js';
import { TileArt } from './tile-art.js';
import { toast } from './toast.js';
import { attempt, onPlay, part } from './widgets.js';
import { bundledLevels, gameTitle, isGameBroken, knownWin, level, onEdit, ready, request } from './workspace.js';

// A run of quick clicks starts one trial, after the last.
const TRIAL_DELAY = 120;

const painter = new Painter(part('painter'), { largest: Number(part('painter').dataset.side), largestArea: Number(part('painter').dataset.area) });
const overlays = new Overlays(painter.extras, () => painter.redrawOverlay());
const trial = new Job('level/try');
const measure = live('level/measure', takeMeasures, (error) => {
  overlays.measures = undefined;
  painter.redrawOverlay();
  endTrial(error.message);
});
const fetchPalette = live('level/palette', async (palette) => {
  art = await TileArt.load(palette);
  Object.assign(painter, { blank: art.blank, brushes: art.brushes });
}, toast);

/** @type {TileArt | undefined} */
let art;
/** @type {Proof | undefined} Of the level as it is. */
let proof;
let [paletteOf, trialOf, trialTimer] = ['', '', 0];

wirePainter();
fileBar(part('files'), level, { kind: 'level', read, write, samples });
onPlay(() => play({ ...request(), win: proof?.win }));
part('watch').addEventListener('click', () => attempt(() => play({ ...request(), win: proof?.win }, true)));

// Leaving the page stopped the trial.
addEventListener('pageshow', ({ persisted }) => {
  trialOf = persisted ? '' : trialOf;
  if (persisted) update();
});

await attempt(ready);
onEdit(update);
update();

function wirePainter() {
  painter.drawTile = (pen, _, x, y, size) => art?.draw(pen, painter.grid.rows, x, y, size);
  painter.overlay = (pen, size, inSight) => overlays.draw(pen, size, inSight, painter.grid.rows[0].length);
  painter.describe = (x, y) => [art?.describe(painter.grid.rows[y][x]), ...overlays.describe(y * painter.grid.rows[0].length + x)].join('  ·  ');
  painter.addEventListener('input', () => judge({ ...request(), level: painted() }));
  painter.addEventListener('change', () => level.set({ ...painted(), locks: painter.grid.locks }));
}

/** @returns {LevelData} */
function painted() {
  return art?.spell(painter.grid.rows, level.value.mapping) ?? request().level;
}

function update() {
  const asked = request();
  painter.grid = level.value;
  part('game').replaceChildren(
    'for ', make('a', { href: 'game' }, asked.game.name),
    isGameBroken() ? make('span', { className: 'warning' }, ', as it last was without errors') : '');
  const source = JSON.stringify([asked.game, asked.level.mapping]);
  if (source !== paletteOf) fetchPalette(asked);
  paletteOf = source;
  judge(asked);
}

/** @param {LevelRequest} asked Measures it now, and has it played soon. Locks change neither. */
function judge(asked) {
  const source = JSON.stringify([asked.game, asked.level]);
  if (source === trialOf) return;
  trialOf = source;
  measure(asked);
  trial.cancel();
  [proof, overlays.win, overlays.deaths] = [undefined, undefined, []];
  if (overlays.measures?.reach.length !== asked.level.rows.join('').length) overlays.measures = undefined;
  outdateFindings();
  clearTimeout(trialTimer);
  trialTimer = setTimeout(() => runTrial(asked), TRIAL_DELAY);
}

/**
 * In the middle of a stroke these may be a few tiles behind, which is better than none.
 * @param {Measures} measures
 * @param {LevelRequest} asked
 */
function takeMeasures(measures, { level: { rows } }) {
  if (rows.length !== painter.grid.rows.length || rows[0].length !== painter.grid.rows[0].length) return;
  overlays.measures = measures;
  showMeasures(measures);
  painter.redrawOverlay();
}

/** @param {LevelRequest} asked */
async function runTrial(asked) {
  beginTrial();
  try {
    if (await trial.run({ ...asked, win: knownWin.value }, takeVerdict)) endTrial();
  } catch (error) {
    endTrial(/** @type {Error} */ (error).message);
  }
}

/** @param {{ proof?: Proof, report?: Report, players?: PlayerResult[], fault?: string }} verdict */
function takeVerdict(verdict) {
  if (verdict.proof) {
    showProof((proof = verdict.proof));
    overlays.win = proof.path;
    if (proof.win) knownWin.value = proof.win;
  }
  if (verdict.report) {
    showReport(verdict.report, proof);
    overlays.deaths = verdict.report.deaths;
  }
  if (verdict.fault) part('trouble').textContent = `${verdict.fault} It counts as lost.`;
  verdict.players?.forEach(showPlayer);
  painter.redrawOverlay();
}

/**
 * @param {string} text
 * @param {string} name
 * @returns {Promise<LevelDraft>}
 */
async function read(text, name) {
  const { level: data, warnings } = await call('level/read', { game: request().game, name, text });
  if (warnings.length) toast(new Error(warnings[0]));
  return { ...data, locks: [] };
}

/** @param {LevelDraft} draft */
async function write({ rows, mapping }) {
  return (await call('level/write', { game: request().game, level: { rows, mapping } })).text;
}

async function samples() {
  const empty = { name: 'empty', load: async () => ({ ...(await call('level/blank', request().game)), locks: [] }) };
  return [empty, ...(await bundledLevels()).map((data, number) => ({ name: `${gameTitle()}_lvl${number}`, load: () => ({ ...data, locks: [] }) }))];
}
