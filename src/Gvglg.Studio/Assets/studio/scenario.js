/** @import { TextFile } from './file-dialog.js' */
/** @import { Editor } from './scenario-dragging.js' */
/** @import { Field, Scenario } from './scenario-file.js' */
/** @import { Ground, Score } from './scenario-picture.js' */
/** @import { ScenarioData } from './scenario-format.js' */
import { find } from '../dom.js';
import { live } from './api.js';
import { chooseFile } from './file-dialog.js';
import { fileBar } from './files.js';
import { allowDragging } from './scenario-dragging.js';
import { agentOf, indexOf, kindOf, placeOf, read, thingOf, thingsOf, titleOf, write } from './scenario-file.js';
import { EMPTY, importMap, scenarioFormat } from './scenario-format.js';
import { Inspector } from './scenario-inspector.js';
import { figure, ScenarioPicture } from './scenario-picture.js';
import { add } from './scenario-placing.js';
import { Tuning } from './scenario-tuning.js';
import { patiently } from './server-watch.js';
import { settle } from './unfinished.js';
import { attempt, button, part } from './widgets.js';
import { Work } from './work.js';

/** @typedef {{ scenario: ScenarioData, dragged?: number }} Scoring */

/** @type {Work<ScenarioData>} */
const work = new Work('scenario', {
  initial: EMPTY,
  name: 'scenario.json',
  isValid: (value) => typeof value.file.player === 'object',
});
const svg = find(document, 'svg.plan', SVGSVGElement);
const picture = new ScenarioPicture(svg);

/** @type {Scenario | null} An edit that is under way, or the best that tuning has found so far. */
let preview = null;
/** @type {Ground} */
let ground = { size: [1, 1], walls: [] };
/** @type {string | undefined} The map that the ground is of. */
let groundOf;
/** @type {Score | null} */
let score = null;
let [selected, faulty] = ['', ''];

const shown = () => preview ?? work.value.file;
const size = () => shown().size ?? ground.size;

/** @type {(request: Scoring) => void} */
const ask = live('scenario/score', showAnswer, ({ message }) => {
  showScore(null, message);
  if (work.value.map && work.value.map !== groundOf) askGround({ name: 'map', text: work.value.map });
});

// A scenario with a fault gets no score, and with it no ground. The score says what is wrong with a map.
const askGround = live('scenario/ground', (/** @type {Ground} */ latest, /** @type {TextFile} */ { text }) => {
  [ground, groundOf] = [latest, text];
  draw();
}, () => undefined);

/** @type {Editor} */
const editor = {
  state: () => (tuning.isRunning ? null : { scenario: work.value.file, size: size(), selected }),
  select(thing) {
    selected = thing;
    draw();
  },
  preview(scenario) {
    preview = scenario;
    rescore();
  },
  commit(scenario) {
    const before = work.value;
    work.set({ ...before, file: scenario });
    if (work.value === before) editor.preview(null);
  },
  remove() {
    const thing = selected;
    if (['start', 'goal', undefined].includes(kindOf(thing))) return;
    selected = kindOf(thing) === 'waypoint' ? agentOf(thing) : '';
    editor.commit(write(work.value.file, thing, undefined));
  },
};
const inspector = new Inspector(part('inspector'), editor, addTo);
const tuning = new Tuning(part('tuning'), work, (best, itsScore) => {
  preview = best;
  if (itsScore) showScore(itsScore, '');
  else rescore();
});

/** @param {Field} list */
function addTo(list) {
  if (tuning.isRunning) return;
  settle();
  const [scenario, thing] = add(work.value.file, list, { size: size(), walls: work.value.map ? ground.walls : [] });
  selected = thing;
  editor.commit(scenario);
  svg.focus({ preventScroll: true });
}

function rescore() {
  const isDragged = preview !== null && kindOf(selected) === 'obstacle';
  ask({ scenario: { ...work.value, file: shown() }, dragged: isDragged ? indexOf(selected) : undefined });
  part('difficulty').ariaBusy = 'true';
  draw();
}

/**
 * @param {{ ground: Ground, score?: Score, fault?: string }} answer
 * @param {Scoring} request
 * @param {boolean} isLatest
 */
function showAnswer(answer, request, isLatest) {
  [ground, groundOf] = [answer.ground, request.scenario.map];
  showScore(answer.score ?? null, answer.fault ?? '');
  part('difficulty').ariaBusy = String(!isLatest);
}

/**
 * @param {Score | null} latest
 * @param {string} fault Why there is none. It may begin with the field at fault.
 */
function showScore(latest, fault) {
  const [, field = '', reason = fault] = fault.match(/^(?:scenario: error: )?([\w.[\]]+): (.*)/) ?? [];
  [score, faulty] = [latest, thingOf(field)];
  const axis = [0, 1].findIndex((index) => field === `${placeOf(faulty)}[${index}]`);
  const where = faulty ? `${titleOf(shown(), faulty)}${axis < 0 ? '' : `, ${'XY'[axis]}`}` : field;
  const isBlocked = /inside an obstacle|block every path/.test(reason);
  part('fault').textContent = `${isBlocked ? 'The way is blocked. ' : ''}${where ? `${where}: ${reason}.` : reason}`;
  Object.assign(part('difficulty'), { textContent: score ? figure(score.difficulty) : '–', ariaBusy: 'false' });
  part('peak').textContent = figure(score?.peak ?? 0);
  draw();
}

function draw() {
  const scenario = shown();
  if (read(scenario, selected) === undefined) selected = '';

  // Those of the work and not of a drag, so that the scale holds still under the pointer. An obstacle may lie anywhere.
  const { file } = work.value;
  const places = thingsOf(file).filter((thing) => kindOf(thing) !== 'obstacle')
    .map((thing) => read(file, placeOf(thing)));
  picture.drawGround({ size: size(), walls: scenario.map ? ground.walls : [] }, places);
  picture.drawThings(scenario, selected, faulty);
  picture.drawRoutes(score, selected);
  inspector.show(scenario, size(), selected);
  const own = agentOf(selected) && score?.agents[indexOf(agentOf(selected))];
  part('route').textContent = score
    ? `The ${scenario.player.path ? 'recorded' : 'shortest'} path is ${figure(score.length)} long and takes ${figure(score.duration)}.`
      + (own ? ` This agent adds ${figure(own.difficulty)}.` : '')
    : '';
  for (const tool of part('tools').querySelectorAll('button')) tool.disabled = tuning.isRunning;
}

const format = scenarioFormat(work, part('files').dataset.samples?.split(' ') ?? []);
fileBar(part('files'), work, { ...format, opened: () => editor.select('') });
part('files').append(button('Import map…', async () => {
  settle();
  const map = await chooseFile('map');
  if (map) work.open(await importMap(map), map.name.replace(/(\.map)?$/i, '.json'));
}));
for (const tool of part('tools').querySelectorAll('button')) tool.addEventListener('click', () => addTo(tool.value));
allowDragging(svg, editor);
work.addEventListener('change', () => editor.preview(null));
new ResizeObserver(draw).observe(svg);
await attempt(async () => {
  const [first] = work.isNew ? await format.samples() : [];
  const sample = first && await patiently(async () => first.load());
  if (sample && work.isNew) work.open(sample, `${first.name}.json`);
});
rescore();
