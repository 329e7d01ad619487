// A judge's page that has no ballot.
import { sendEarlierVotes } from './votes.js';

sendEarlierVotes();
