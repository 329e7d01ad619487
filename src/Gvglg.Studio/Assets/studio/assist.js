// The Level screen's assistant: see Studio/Assist/AssistPanel.cs. One job runs at a time, and any edit ends it.
/** @import { LevelData } from './workspace.js' */
import { find, make } from '../dom.js';
import { Job } from './api.js';
import { Draft } from './draft.js';
import { newSeed, preview } from './preview.js';
import { onReturn, Outage } from './server-watch.js';
import { markFresh, markStale } from './staleness.js';
import { settle } from './unfinished.js';
import { button, count, part } from './widgets.js';
import { knownWin, onEdit, ready, replaceLevel, request } from './workspace.js';

/**
 * @typedef {{ measure: string, before: string, after: string }} Gain
 * @typedef {{ level: LevelData, win: string, picture: string, changes: number[], title: string, edit: string,
 *   gain: Gain, countsMoves: boolean }} Proposal
 * @typedef {{ message: string, isRefused: boolean, proposal?: Proposal }} Advice
 */

const PAUSE_AFTER_EDIT = 900;
const EDITS = [
  { job: new Job('assist/winnable'), label: 'Make it winnable', doing: 'Mending' },
  { job: new Job('assist/easier'), label: 'Easier', doing: 'Playtesting' },
  { job: new Job('assist/harder'), label: 'Harder', doing: 'Playtesting' },
];

const suggester = new Job('assist/suggest', suggest);
const isEager = new Draft('suggest-after-edits', 1, true, (value) => typeof value === 'boolean');
const [working, advice, suggestions, note] = ['working', 'advice', 'suggestions', 'suggested'].map(part);
const progress = find(working, 'progress', HTMLProgressElement);
const buttons = EDITS.map((edit) => button(edit.label, () => runEdit(edit)));
const eagerBox = make('input', { type: 'checkbox', checked: isEager.value, onchange: toggleEager });

/** A suggestion at full size, over the level. */
const glimpse = make('div', { className: 'glimpse' });
let timer = 0;

/** The request that all that is shown or under way answers. */
let subject = '';

/** @type {{ gain: Gain, view: HTMLElement } | undefined} The count of moves that the advice gives, if any. */
let applied;

part('edits').append(...buttons);
working.append(button('Cancel', () => cancelEdit('Cancelled. The level is as it was.')));
part('suggesting').append(make('label', {}, eagerBox, 'after each edit'), button('Suggest', suggest));
onEdit(forget);
ready().then(forget, () => {});

/** @param {number} moves Of the verdict's win, which one of its players may have made shorter than the assistant's. */
export function correctAdvice(moves) {
  if (!applied || moves >= Number(applied.gain.after)) return;
  const gain = { ...applied.gain, after: String(moves) };
  const view = gainView(gain);
  applied.view.replaceWith(view);
  applied = { gain, view };
}

function isEditing() {
  return EDITS.some(({ job }) => job.isRunning);
}

/** Drops what was found for an earlier level, game or set of locks. */
function forget() {
  const now = JSON.stringify(request());
  if (now === subject) return;
  subject = now;
  if (isEditing()) cancelEdit('Stopped, since the level has changed.');
  else advice.replaceChildren();
  stopSuggesting();

  // The old pictures hold their place until new ones come, so that the column does not jump at each stroke.
  glimpse.remove();
  suggestions.inert = true;
  markStale(suggestions);
  if (isEager.value) suggestSoon();
  else suggestions.replaceChildren();
}

function ask() {
  return { ...request(), win: knownWin.value, seed: newSeed() };
}

/** @param {typeof EDITS[number]} edit */
async function runEdit({ job, doing }) {
  settle();
  await ready();
  stopSuggesting();
  advice.replaceChildren();
  find(working, 'span', HTMLElement).textContent = doing;
  progress.value = 0;
  showWorking(true);
  /** @type {Advice | undefined} */
  const result = await job.run(ask(), ({ spent }) => (progress.value = spent)).catch(refusal);
  if (!result) return;
  showWorking(false);
  if (result.proposal) apply(result.proposal, result.message);
  else tell(result.message, result.isRefused ? 'warning' : '');
}

/**
 * @param {Error} error
 * @returns {Advice}
 */
function refusal(error) {
  if (error instanceof Outage) onReturn(() => advice.textContent === error.message && advice.replaceChildren(), true);
  return { message: error.message, isRefused: true };
}

/** @param {string} message */
function cancelEdit(message) {
  for (const { job } of EDITS) job.cancel();
  showWorking(false);
  tell(message, 'note');
}

/**
 * Ends an edit that left the level as it was.
 * @param {string} message
 * @param {string} className
 */
function tell(message, className) {
  advice.replaceChildren(make('p', { className }, message));
  if (isEager.value && suggestions.inert) suggestSoon();
}

/** @param {boolean} isWorking */
function showWorking(isWorking) {
  working.hidden = !isWorking;
  for (const each of buttons) each.disabled = isWorking;
}

/**
 * @param {Proposal} proposal
 * @param {string} message
 */
function apply({ level, win, picture, changes, title, gain, countsMoves }, message) {
  replaceLevel(level, win);
  const heading = make('b', {}, `${title}: ${count(changes.length, 'tile')} changed. `);
  const view = gainView(gain);
  applied = countsMoves ? { gain, view } : undefined;
  const words = make('div', {}, make('p', {}, heading, message), view);
  advice.replaceChildren(preview(level, picture, changes), words);
}

/** @param {Gain} gain */
function gainView({ measure, before, after }) {
  return make('span', { className: 'gain' }, make('b', {}, `${before} → ${after}`), ` ${measure}`);
}

function toggleEager() {
  isEager.value = eagerBox.checked;
  if (!isEager.value) stopSuggesting();
  else if (!isEditing()) suggestSoon();
}

function suggestSoon() {
  clearTimeout(timer);
  timer = setTimeout(suggest, PAUSE_AFTER_EDIT);
}

function stopSuggesting() {
  clearTimeout(timer);
  suggester.cancel();
  showNote('');
}

/** @param {string} text */
function showNote(text, className = '') {
  Object.assign(note, { textContent: text, className: `note ${className}` });
}

async function suggest() {
  await ready();
  stopSuggesting();
  showNote('Looking for variations', 'busy');
  /** @type {HTMLElement[]} */
  const found = [];
  const show = () => {
    glimpse.remove();
    suggestions.replaceChildren(...found);
    suggestions.inert = false;
    markFresh(suggestions);
  };
  try {
    const onPart = (/** @type {Proposal} */ proposal) => {
      found.push(thumb(proposal));
      if (found.length === 1) show();
      else suggestions.append(found[found.length - 1]);
    };
    if (!await suggester.run(ask(), onPart)) return;
    showNote(found.length ? '' : `No winnable variation that improves on this level was found${request().locks.length ? ' with these locks' : ''}.`);
  } catch (error) {
    showNote(error instanceof Error ? error.message : String(error), 'problem');
  }
  if (!found.length) show();
}

/** @param {Proposal} proposal */
function thumb(proposal) {
  const { level, picture, changes, title, edit, gain } = proposal;
  const element = button('', () => apply(proposal, edit), 'thumb');
  const enlarge = () => {
    glimpse.replaceChildren(preview(level, picture, changes), make('p', {}, make('b', {}, `${title}. `), `${edit} Click to apply.`));
    document.querySelector('.easel')?.append(glimpse);
  };
  element.addEventListener('pointerenter', ({ pointerType }) => pointerType !== 'touch' && enlarge());
  element.addEventListener('focus', () => element.matches(':focus-visible') && enlarge());
  for (const name of ['pointerleave', 'blur']) element.addEventListener(name, () => glimpse.remove());
  element.append(preview(level, picture, changes), make('b', {}, title), gainView(gain));
  return element;
}
