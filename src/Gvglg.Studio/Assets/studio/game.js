// The Game screen.
/** @import { Analysis } from './analysis.js' */
/** @import { Finding } from './editor.js' */
/** @import { GameText } from './workspace.js' */
import { make } from '../dom.js';
import { showAnalysis } from './analysis.js';
import { call, live } from './api.js';
import { Editor } from './editor.js';
import { fileBar } from './files.js';
import { ProvingGround } from './proving-ground.js';
import { markFresh, markStale } from './staleness.js';
import { toast } from './toast.js';
import { Vgdl } from './vgdl.js';
import { attempt, button, count, onPlay, part } from './widgets.js';
import { acceptGame, bundledGame, bundledLevels, game, gameTitle, level, onEdit, ready } from './workspace.js';

const TYPING_PAUSE = 250;

const editor = new Editor(part('editor'), (line) => vgdl.tokens(line));
const ground = new ProvingGround();
const check = live('game/check', showCheck, (error) => showFindings([{ severity: 'error', line: 0, column: 0, length: 0, message: error.message }]));
let vgdl = new Vgdl([]);

editor.addEventListener('input', () => game.set(editor.text, true));
editor.addEventListener('edit', () => game.set(editor.text));
editor.addEventListener('caret', explain);
for (const event of ['change', 'origin']) game.addEventListener(event, update);
fileBar(part('files'), game, { kind: 'game', read: (text) => text, write: (text) => text, samples, opened: bringLevel });
onPlay(playNow);
if (!game.isNew) update();

await attempt(async () => {
  vgdl = new Vgdl((await Promise.all([call('game/words'), ready()]))[0]);
  editor.recolour();
  onEdit(() => ground.refresh(TYPING_PAUSE));
  ground.refresh();
});
explain();

function typed() {
  return { name: game.name, text: game.value };
}

function update() {
  editor.text = game.value;
  check(typed());
}

function explain() {
  const { line, column } = editor.caret;
  const sentence = vgdl.explain(line, column);
  Object.assign(part('word'), { textContent: sentence || 'Put the caret on a class, an effect or a parameter to see what it does.', title: sentence });
}

/**
 * @param {{ diagnostics: Finding[], analysis?: Analysis }} result
 * @param {GameText} checked
 * @param {boolean} isLatest
 */
function showCheck({ diagnostics, analysis }, checked, isLatest) {
  if (!isLatest) return;
  showFindings(diagnostics);
  (analysis ? markFresh : markStale)(part('analysis'));
  if (!analysis) return;
  showAnalysis(part('analysis'), analysis);
  acceptGame(checked);
}

/** @param {Finding[]} findings */
function showFindings(findings) {
  const [errors, warnings] = ['error', 'warning'].map((kind) => findings.filter(({ severity }) => severity === kind));
  const tally = [errors, warnings].filter((some) => some.length).map((some) => count(some.length, some[0].severity)).join(', ');
  Object.assign(part('tally'), { textContent: tally || 'No problems', className: errors.length ? 'fail' : tally ? 'warning' : 'pass' });
  editor.mark(findings);
  part('diagnostics').replaceChildren(...[...errors, ...warnings].map(rowOf));
}

/** @param {Finding} finding */
function rowOf(finding) {
  const { severity, line, column, message } = finding;
  const place = make('span', { className: `place ${severity === 'error' ? 'fail' : 'warning'}` }, line ? `${severity} ${line}:${column}` : severity);
  const jump = make('button', { type: 'button', className: 'finding', onclick: () => editor.jump(finding) }, place, make('span', {}, message));

  // A suggestion can be put in only where the message is about the very text that it marks.
  const [wrong, meant] = [editor.textAt(finding), /did you mean '([^']+)'\?/.exec(message)?.[1]];
  const mend = () => {
    editor.jump(finding);
    if (meant && editor.textAt(finding) === wrong) editor.insert(meant);
  };
  return make('li', {}, jump, meant && message.includes(`'${wrong}'`) ? button(`Use ${meant}`, mend) : '');
}

async function samples() {
  /** @type {string[]} */
  const names = await call('game/names');
  return names.map((name) => ({ name, load: async () => (await bundledGame(name)).text }));
}

/** Opens the new game's first level too, unless the present level holds work of the user's. */
async function bringLevel() {
  const { name, version } = game.origin;
  if (!level.isEdited) {
    const path = name.replace(/(\.\w+)?$/, '_lvl0.txt');
    const beside = version && await call('files/open', { kind: 'level', path }).catch(() => undefined);
    const read = beside && await call('level/read', { game: typed(), name: path, text: beside.text }).catch(() => undefined);
    const [bundled] = read ? [] : await bundledLevels();
    if (read) level.open({ ...read.level, locks: [] }, path, beside.version);
    else if (bundled) level.open({ ...bundled, locks: [] }, `${gameTitle()}_lvl0.txt`);
  }
  ground.refresh();
}

// The last key may not have been checked yet.
async function playNow() {
  const checked = typed();
  /** @type {{ diagnostics: Finding[], analysis?: Analysis }} */
  const result = await call('game/check', checked);
  showCheck(result, checked, checked.text === game.value);
  const error = result.diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return ground.play();
  editor.jump(error);
  return toast(new Error(`Mend line ${error.line} first: ${error.message}`));
}
