// A form with data-confirm asks first; one with data-busy says so and takes no second click; a button with data-copy copies the field before it.

for (const form of document.forms) {
  const button = form.querySelector('button');
  const label = button?.textContent ?? '';
  form.addEventListener('submit', (event) => {
    if (form.dataset.confirm && !confirm(form.dataset.confirm)) event.preventDefault();
    else if (form.dataset.busy && button) Object.assign(button, { disabled: true, textContent: form.dataset.busy });
  });

  // The back button can bring the page back as it was left.
  addEventListener('pageshow', () => button && Object.assign(button, { disabled: false, textContent: label }));
}

for (const button of document.querySelectorAll('[data-copy]')) {
  button.addEventListener('click', async () => {
    const field = /** @type {HTMLInputElement} */ (button.previousElementSibling);
    field.select();

    // Without HTTPS there is no clipboard, and the selection has to do.
    button.textContent = await navigator.clipboard?.writeText(field.value).then(() => 'Copied', () => undefined) ?? 'Selected';
  });
}
