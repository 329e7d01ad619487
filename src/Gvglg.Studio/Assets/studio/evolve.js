// The Evolve screen: see Studio/Assist/EvolveScreen.cs.
/** @import { Member } from './lineage.js' */
/** @import { LevelData } from './workspace.js' */
import { find, make } from '../dom.js';
import { call, Job } from './api.js';
import { Draft } from './draft.js';
import { Lineage } from './lineage.js';
import { play } from './play.js';
import { newSeed, preview } from './preview.js';
import { toast } from './toast.js';
import { ask, attempt, button, count, part } from './widgets.js';
import { gameTitle, knownWin, level, onEdit, ready, request } from './workspace.js';

const litter = part('litter');
const [SIZE, MOST_FAVOURITES] = [Number(litter.dataset.size), Number(litter.dataset.most)];
const lineage = new Lineage();
const job = new Job('evolve/breed');
const showsMarks = new Draft('evolve-marks', 1, false, (value) => typeof value === 'boolean');
const marks = find(document, '[data-part=marks]', HTMLInputElement);
const back = button('← Back', () => lineage.go(-1));
const forward = button('Forward →', () => lineage.go(1));
const next = button('Next generation', () => breed(lineage.favourites.map(kept), false), 'primary');
const stop = button('Stop', () => job.cancel());

/** @type {WeakMap<Member, HTMLElement>} */
let cards = new WeakMap();

part('history').append(back, forward);
part('breeding').append(stop, next);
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
  onEdit(() => {
    cards = new WeakMap();
    draw();
  });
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
  const warning = `The ${lineage.length} generations so far will be dropped.`;
  if (lineage.length > 1 && !await ask('Start again?', warning, 'Start again')) return;
  const { level: own, locks } = request();
  await breed(isFromLevel ? [{ level: own, locks, win: '', moves: 0, origin: 'Your level', changes: [] }] : [], true);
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
  part('title').textContent = gameTitle();
  part('generation').textContent = isShown ? `generation ${lineage.number}` : '';
  part('outdated').textContent = isShown && lineage.isOutdated(game)
    ? 'The game has changed since these levels were bred, so they may no longer be winnable.' : '';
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
  const picture = call('evolve/picture', { game: request().game, level: member.level }).then((drawn) => drawn.picture, (error) => (toast(error), ''));
  const pick = Object.assign(button('', () => toggle(place), 'pick'), { ariaLabel: `Level ${place + 1} is a favourite` });
  pick.append(preview(member.level, picture, member.changes));
  const facts = member.moves ? `${member.origin} · won in ${count(member.moves, 'move')}` : member.origin;
  const caption = make('div', { className: 'caption' }, make('b', {}, `${place + 1}`), make('span', { title: facts }, facts),
    button('Play', () => play({ game: request().game, level: member.level, win: member.win })), button('Edit', () => edit(member, place)));
  const item = make('li', {}, pick, caption);
  cards.set(member, item);
  return item;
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
  level.open({ ...member.level, locks: member.locks }, `${gameTitle()}_gen${lineage.number}_${place + 1}.txt`);
  location.assign('/studio/level');
}
