// The organiser's page: copying invitations, and what replacing an entry would cost.
import { find } from './dom.js';
import './forms.js';

for (const button of document.querySelectorAll('[data-copy]')) {
  button.addEventListener('click', async () => {
    const field = /** @type {HTMLInputElement} */ (button.previousElementSibling);
    field.select();

    // Without HTTPS there is no clipboard, and the selection has to do.
    const isCopied = await navigator.clipboard?.writeText(field.value).then(() => true, () => false);
    button.textContent = isCopied ? 'Copied' : 'Selected';
  });
}

/** @param {HTMLFormElement} form */
function showCost(form) {
  /** @param {string} name */
  const field = (name) => find(form, `[name=${name}]`, HTMLInputElement);
  const name = field('name').value.trim() || (field('file').files?.[0]?.name.replace(/\.[^.]*$/, '') ?? '');

  /** @type {[string, number][]} */
  const entries = Object.entries(JSON.parse(form.dataset.votes ?? '{}'));
  const [entry, votes] = entries.find(([other]) => other.toLowerCase() === name.toLowerCase()) ?? [];
  const cost = votes ? `If ${entry} is replaced, ${votes} ${votes === 1 ? 'vote stops' : 'votes stop'} counting.` : '';
  Object.assign(find(form, '[data-part=cost]', HTMLElement), { hidden: !cost, textContent: cost });
  form.dataset.confirm = cost && field('replace').checked ? `${cost} Replace it?` : '';
}

const upload = document.querySelector('form[data-votes]');
if (upload instanceof HTMLFormElement) {
  upload.addEventListener('input', () => showCost(upload));
  addEventListener('pageshow', () => showCost(upload));
}
