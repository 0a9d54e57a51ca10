// Narrows the tables of features, which are whole without this script.
'use strict';

{
  const form = document.forms[0];
  const rows = [...document.querySelectorAll('tbody tr')].map((row) => ({
    row: /** @type {HTMLElement} */ (row),
    name: (row.querySelector('th a')?.textContent ?? '').toLowerCase(),
    where: row.classList.contains('everywhere') ? 'everywhere' : 'somewhere',
  }));

  const update = () => {
    const {q = '', show: shown} = formValues();
    const words = q.toLowerCase().replace(/\(\)/g, '(').split(/\s+/).filter(Boolean);
    for (const {row, name, where} of rows) {
      row.hidden = !words.every((word) => name.includes(word)) || Boolean(shown && shown !== where);
    }
    for (const section of document.querySelectorAll('section')) {
      section.hidden = !section.querySelector('tbody tr:not([hidden])');
    }
    const names = new Set(rows.filter(({row}) => !row.hidden).map(({name}) => name));
    byId('count').replaceChildren(element('b', {}, counted(names.size, 'feature')));
    writeUrl({q, show: shown});
  };

  fillForm(readUrl());
  form.onsubmit = (event) => event.preventDefault();
  form.oninput = update;
  update();
}
