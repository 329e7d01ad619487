// Forms are posted from here, so that a refusal appears beside its form and what was typed or chosen stays.
// One with data-confirm asks first, and one with data-busy says that while it waits.
import { find } from './dom.js';
import { oversize, problem, request } from './request.js';

/** @type {HTMLElement | undefined} */
let shownProblem;

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} paragraph
 */
function complain(form, paragraph) {
  shownProblem = paragraph;
  if (form.matches('.panel, .notice')) form.append(paragraph);
  else (form.closest('.heading, .scroll') ?? form).after(paragraph);
  paragraph.scrollIntoView({ block: 'nearest' });
}

/** @param {HTMLFormElement} form */
function bodyOf(form) {
  const fields = new FormData(form);
  if (form.enctype === 'multipart/form-data') return fields;
  return new URLSearchParams([...fields].map(([name, value]) => [name, String(value)]));
}

/** @param {string} address */
function go(address) {
  if (new URL(address, location.href).pathname !== location.pathname) return location.assign(address);

  // A browser does not load the page that it is on again for a new fragment.
  history.replaceState(null, '', address);
  location.reload();
}

/** @param {HTMLFormElement} form */
function wire(form) {
  const button = find(form, 'button', HTMLButtonElement);
  const label = button.textContent;
  const rest = () => Object.assign(button, { disabled: false, textContent: label });
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    shownProblem?.remove();
    const tooLarge = [...form.querySelectorAll('input')].map(oversize).find(Boolean);
    if (tooLarge) return complain(form, problem(tooLarge));
    if (form.dataset.confirm && !confirm(form.dataset.confirm)) return;

    Object.assign(button, { disabled: true, textContent: form.dataset.busy ?? label });
    const answer = await request(form.action, bodyOf(form));
    if (answer.location) {
      // Firefox would fill the fields in again.
      form.reset();
      go(answer.location);
    } else {
      rest();
      complain(form, problem(answer.error, answer.status === 403 ? answer.onward : undefined, '_blank'));
    }
  });

  // The back button can bring the page back as it was left.
  addEventListener('pageshow', rest);
}

for (const form of document.forms) wire(form);
