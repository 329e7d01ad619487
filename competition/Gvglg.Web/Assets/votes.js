// A vote stays in the browser's storage, under the address that takes it, until the server has answered for it.
import { find } from './dom.js';
import { isPassing, problem, request } from './request.js';

const RETRY_DELAY = 1500;
const VOTE_ADDRESS = /\/judge\/[0-9a-f]+\/vote$/;

/**
 * Whether the vote was refused for who the browser now is, so that it may count once its own judge is back.
 * @param {{ status: number }} answer
 */
export function awaitsItsJudge({ status }) {
  return status === 403 || status === 404;
}

/**
 * Sends a vote until the server answers. The server counts only the first that arrives.
 * @param {string} address
 * @param {string} choice
 */
export async function sendVote(address, choice, onSilence = () => {}) {
  localStorage.setItem(address, choice);
  for (;;) {
    const answer = await request(address, new URLSearchParams({ choice }));
    if (!isPassing(answer)) {
      if (!awaitsItsJudge(answer)) localStorage.removeItem(address);
      return answer;
    }
    onSilence();
    await new Promise((resume) => setTimeout(resume, RETRY_DELAY));
  }
}

/**
 * Sends the votes that earlier pages could not, and says so at the top of this one if any does not count.
 * @param {string} [except] The address of this page's own ballot.
 */
export async function sendEarlierVotes(except) {
  for (const [address, choice] of Object.entries(localStorage)) {
    if (!VOTE_ADDRESS.test(address) || address === except) continue;
    const answer = await sendVote(address, choice);
    if (answer.error && !awaitsItsJudge(answer)) {
      find(document, 'main', HTMLElement).prepend(problem(`Your last vote was not counted. ${answer.error}`));
    }
  }
}
