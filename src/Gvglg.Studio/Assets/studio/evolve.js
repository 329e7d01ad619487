// The Evolve screen: see Studio/Assist/EvolveScreen.cs.
/** @import { Member } from './lineage.js' */
/** @import { LevelData } from './workspace.js' */
import { find, make } from '../dom.js';
import { call, Job } from './api.js';
import { Draft } from './draft.js';
import { Lineage } from './lineage.js';
import { play } from './play.js';
import { newSeed, preview } from './preview.js';
import { patiently } from './server-watch.js';
import { toast } from './toast.js';
import { ask, attempt, button, count, ignoreSecondClicks, part } from './widgets.js';
import { gameCaveat, gameTitle, knownWin, level, onEdit, ready, request } from './workspace.js';

const litter = part('litter');
const [SIZE, MOST_FAVOURITES] = [Number(litter.dataset.size), Number(litter.dataset.most)];
const lineage = new Lineage();
const job = new Job('evolve/breed');
const showsMarks = new Draft('evolve-marks', 1, false, (value) => typeof value === 'boolean');
const marks = find(document, '[data-part=marks]', HTMLInputElement);
const back = button('← Back', () => lineage.go(-1));
const forward = button('Forward →', () => lineage.go(1));
const next = button('Next generation', breedOn, 'primary');
const stop = button('Stop', () => job.cancel());

/** @type {WeakMap<Member, HTMLElement>} */
let cards = new WeakMap();

/** The text of the game that the cards were made for. */
let cardsOf = '';

part('history').append(back, forward);
part('breeding').append(stop, next);
ignoreSecondClicks(part('breeding'));
ignoreSecondClicks(part('starts'));
part('starts').append(make('span', { className: 'note' }, 'Start again'), button('afresh', () => start(false)), button('from my level', () => start(true)));
part('welcome').append(make('div', { className: 'actions' },
  button('Start with new levels', () => start(false), 'primary'), button('Start from my level', () => start(true))));
marks.addEventListener('change', () => {
  showsMarks.value = marks.checked;
  draw();
});
attempt(async () => {
  await ready();
  lineage.addEventListener('change', draw);
  lineage.addEventListener('replaced', () => job.cancel());
  onEdit(draw);
  draw();
});

/**
 * @param {Member} member
 * @returns {Member}
 */
function kept({ level: own, locks, win, moves }) {
  return { level: own, locks, win, moves, origin: 'Favourite', changes: [] };
}

/** @param {boolean} isFromLevel */
async function start(isFromLevel) {
  await ready();
  const warning = `This drops the ${count(lineage.length, 'generation')} bred for ${lineage.gameName}.`;
  if (lineage.length > 0 && !await ask('Start again?', warning, 'Start again')) return;
  const { level: own, locks } = request();
  await breed(isFromLevel ? [{ level: own, locks, win: '', moves: 0, origin: 'Your level', changes: [] }] : [], true);
}

async function breedOn() {
  const warning = `This drops the ${count(lineage.later, 'generation')} after this one.`;
  if (lineage.later > 0 && !await ask('Breed from here?', warning, 'Breed from here')) return;
  await breed(lineage.favourites.map(kept), false);
}

/**
 * Shows the favourites at once, and the others as they come. If none does, the generations are left as they were.
 * @param {Member[]} favourites
 * @param {boolean} isFirst
 */
async function breed(favourites, isFirst) {
  const { game } = request();
  const undo = lineage.begin(game, favourites, isFirst);
  let born = 0;
  const running = job.run({ game, favourites: favourites.map(({ level: own, locks, win }) => ({ level: own, locks, win })), seed: newSeed() },
    (/** @type {{ level: LevelData, win: string, moves: number, parents: number[], changes: number[] }} */ { parents, ...child }) => {
      born++;
      const origin = parents.length ? `Child of ${parents.map((parent) => parent + 1).sort().join(' and ')}` : 'New';
      lineage.add({ ...child, origin, locks: favourites[parents[0]]?.locks ?? [] });
    });
  draw();
  try {
    if (await running && favourites.length + born < SIZE) {
      toast(born ? `Only ${count(born, 'winnable level')} could be found.` : new Error('No level that can be won was found for this game.'));
    }
  } finally {
    if (!born) undo();
    draw();
  }
}

function draw() {
  const { game } = request();
  const [isShown, isBusy, picked] = [lineage.isOf(game), job.isRunning, lineage.picks];
  if (game.text !== cardsOf) [cards, cardsOf] = [new WeakMap(), game.text];
  part('title').textContent = gameTitle();
  part('generation').textContent = isShown ? `generation ${lineage.number}` : '';
  part('welcome').hidden = isShown;
  for (const name of ['litter', 'history', 'starts', 'breeding', 'hint', 'marking']) part(name).hidden = !isShown;
  for (const each of part('starts').querySelectorAll('button')) each.disabled = isBusy;
  back.disabled = isBusy || !lineage.canGo(-1);
  forward.disabled = isBusy || !lineage.canGo(1);
  next.disabled = !picked.length;
  next.hidden = isBusy;
  stop.hidden = !isBusy;
  marks.checked = showsMarks.value;
  litter.classList.toggle('marked', showsMarks.value);
  part('hint').classList.toggle('busy', isBusy);
  part('hint').textContent = isBusy ? `Breeding: ${lineage.members.length} of ${SIZE}`
    : picked.length ? count(picked.length, 'favourite') : 'Pick favourites';
  drawCards(isShown ? lineage.members : [], isBusy);
  showCaveats();
}

function showCaveats() {
  const unproven = litter.querySelectorAll('.unproven').length;
  part('outdated').textContent = [
    gameCaveat() && `The game is ${request().game.name}${gameCaveat()}.`,
    unproven && `The game has changed, and the known win of ${count(unproven, 'level')} here does not win it any more.`,
  ].filter(Boolean).join(' ');
}

/**
 * Leaves a card in place if it is there, so that it keeps the focus.
 * @param {Member[]} members
 * @param {boolean} isBusy
 */
function drawCards(members, isBusy) {
  const items = members.map((member, place) => cards.get(member) ?? card(member, place));
  for (const old of [...litter.children]) if (!items.some((item) => item === old)) old.remove();
  items.forEach((item, place) => {
    if (!item.isConnected) litter.append(item);
    find(item, '.pick', HTMLElement).ariaPressed = String(lineage.picks.includes(place));
  });
  while (isBusy && litter.children.length < SIZE) litter.append(make('li', { className: 'vacant', ariaHidden: 'true' }, `${litter.children.length + 1}`));
}

/**
 * @param {Member} member
 * @param {number} place
 */
function card(member, place) {
  // Whatever was true when it was bred, a card claims only a win that has just been replayed in the present game.
  const asked = { game: request().game, level: member.level, win: member.win };
  const facts = make('span', {}, member.origin);
  const picture = patiently(() => call('evolve/picture', asked)).then(({ picture: address, moves }) => {
    if (member.win) claim(facts, moves === undefined ? 'no win known' : `won in ${count(moves, 'move')}`, !moves);
    return address;
  }, ({ message }) => {
    claim(facts, message, Boolean(member.win));
    return '';
  });
  const pick = Object.assign(button('', () => toggle(place), 'pick'), { ariaLabel: `Level ${place + 1} is a favourite` });
  pick.append(preview(member.level, picture, member.changes));
  const caption = make('div', { className: 'caption' }, make('b', {}, `${place + 1}`), facts,
    button('Play', () => play({ game: request().game, level: member.level, win: member.win })), button('Edit', () => edit(member, place)));
  const item = make('li', {}, pick, caption);
  cards.set(member, item);
  return item;
}

/**
 * @param {HTMLElement} facts
 * @param {string} text
 * @param {boolean} isUnproven
 */
function claim(facts, text, isUnproven) {
  facts.title = facts.textContent = `${facts.textContent} · ${text}`;
  facts.classList.toggle('unproven', isUnproven);
  showCaveats();
}

/** @param {number} place */
function toggle(place) {
  if (lineage.picks.length < MOST_FAVOURITES || lineage.picks.includes(place)) lineage.toggle(place);
  else toast(`${MOST_FAVOURITES} favourites is the most, to leave room for their children.`);
}

/**
 * @param {Member} member
 * @param {number} place
 */
function edit(member, place) {
  knownWin.value = member.win;
  const name = `${gameTitle()}_gen${lineage.number}_${place + 1}.txt`;
  level.open({ ...member.level, locks: member.locks }, name, { isUnsaved: true });
  location.assign('/studio/level');
}
