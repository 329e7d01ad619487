// The Game screen.
/** @import { Finding } from './editor.js' */
/** @import { Check } from './workspace.js' */
import { make } from '../dom.js';
import { showAnalysis } from './analysis.js';
import { call } from './api.js';
import { Editor } from './editor.js';
import { fileBar } from './files.js';
import { editGame, followGame, gameFormat } from './game-format.js';
import { ProvingGround } from './proving-ground.js';
import { patiently } from './server-watch.js';
import { markFresh, markStale } from './staleness.js';
import { toast } from './toast.js';
import { Vgdl } from './vgdl.js';
import { attempt, button, count, onPlay, part } from './widgets.js';
import { checkGame, game, level, onCheck, onEdit, ready } from './workspace.js';

const TYPING_PAUSE = 250;

const editor = new Editor(part('editor'), (line) => vgdl.tokens(line));
const ground = new ProvingGround();
let vgdl = new Vgdl([]);

editor.addEventListener('input', () => editGame(editor.text, true));
editor.addEventListener('edit', () => editGame(editor.text, false));
editor.addEventListener('caret', explain);
game.addEventListener('change', () => (editor.text = game.value));
game.addEventListener('return', followGame);
fileBar(part('files'), game, gameFormat);
onCheck(showCheck);
onPlay(playNow);
editor.text = game.value;

await attempt(async () => {
  vgdl = new Vgdl((await Promise.all([patiently(() => call('game/words')), ready()]))[0]);
  editor.recolour();
  onEdit(() => ground.refresh(TYPING_PAUSE));
  level.addEventListener('origin', () => ground.refresh());
  ground.refresh();
});
explain();

function explain() {
  const { line, column } = editor.caret;
  const sentence = vgdl.explain(line, column);
  Object.assign(part('word'), { textContent: sentence || 'Put the caret on a class, an effect or a parameter to see what it does.', title: sentence });
}

/** @param {Check | Error} outcome */
function showCheck(outcome) {
  const { diagnostics = [], analysis = undefined, generators = undefined } = outcome instanceof Error ? {} : outcome;
  showFindings(diagnostics);
  if (outcome instanceof Error) {
    Object.assign(part('tally'), { textContent: `Not checked. ${outcome.message}`, className: 'warning' });
  }
  (analysis ? markFresh : markStale)(part('analysis'));
  if (analysis) showAnalysis(part('analysis'), analysis);
  if (generators) ground.offer(generators);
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

// The last key may not have been checked yet.
async function playNow() {
  const error = (await checkGame()).diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return ground.play();
  editor.jump(error);
  return toast(new Error(`Mend line ${error.line} first: ${error.message}`));
}
