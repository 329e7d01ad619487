// A judge's pair: two levels in one player, and the vote.
import { find } from './dom.js';
import { Player } from './player.js';
import { problem } from './request.js';
import { awaitsItsJudge, sendEarlierVotes, sendVote } from './votes.js';

const tabs = [...find(document, '.sides', HTMLElement).querySelectorAll('button')];
const ballot = find(document, '.ballot', HTMLFormElement);
const choices = find(ballot, 'fieldset', HTMLFieldSetElement);
const status = find(ballot, '[role=status]', HTMLElement);
const player = new Player(find(document, '.player', HTMLElement));
let current = unplayed() ?? tabs[0];
let isVoting = false;

function unplayed() {
  return tabs.find((tab) => tab.dataset.played !== 'true');
}

/** @param {HTMLButtonElement} tab */
function show(tab) {
  current = tab;
  for (const other of tabs) other.ariaPressed = String(other === tab);
  player.open(tab.dataset.socket ?? '');
}

function updateBallot() {
  choices.disabled = isVoting || unplayed() !== undefined;
  if (!isVoting) status.textContent = unplayed() ? 'Play both levels to vote.' : 'Play either again if you like. A vote is final.';
}

/** @param {string} choice */
async function vote(choice) {
  isVoting = true;
  updateBallot();
  status.textContent = 'Saving your vote…';
  const answer = await sendVote(ballot.action, choice, () => {
    status.textContent = 'The server does not answer. Your vote is kept here, and will be sent when it does.';
  });
  if (answer.location) return location.assign(answer.location);

  const refusal = awaitsItsJudge(answer)
    ? problem(`Your vote is not counted yet, and is kept here. ${answer.error}`)
    : problem(`Your vote was not counted. ${answer.error}`, answer.onward);
  status.replaceWith(refusal);
  refusal.scrollIntoView({ block: 'nearest' });
}

player.onward = () => {
  const other = tabs.find((tab) => tab !== current && tab.dataset.played !== 'true');
  if (other) return { label: `Play the ${other.dataset.side} level`, run: () => show(other) };
  return { label: 'Vote', run: () => { ballot.scrollIntoView({ block: 'nearest', behavior: 'smooth' }); ballot.focus({ preventScroll: true }); } };
};
player.addEventListener('counted', (event) => {
  tabs.find((tab) => tab.dataset.socket === /** @type {CustomEvent<string>} */ (event).detail)?.setAttribute('data-played', 'true');
  updateBallot();
});
for (const tab of tabs) tab.addEventListener('click', () => show(tab));
ballot.addEventListener('submit', (event) => {
  event.preventDefault();
  if (!isVoting && event.submitter instanceof HTMLButtonElement) vote(event.submitter.value);
});

show(current);
updateBallot();
const unsent = localStorage.getItem(ballot.action);
if (unsent) vote(unsent);
sendEarlierVotes(ballot.action);
