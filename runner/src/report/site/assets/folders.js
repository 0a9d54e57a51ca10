// The cases of a list by folder, for an area that is too large to read through.
/* exported folderTable */
'use strict';

/**
 * The folders just below the one that holds all of `cases`, each with its own.
 * @param {Case[]} cases
 */
function byFolder(cases) {
  let shared = cases[0].id.split('/').slice(0, -1);
  for (const {id} of cases) {
    while (shared.length && !id.startsWith(`${shared.join('/')}/`)) shared = shared.slice(0, -1);
  }
  /** @type {Map<string, Case[]>} */
  const folders = new Map();
  for (const item of cases) {
    const parts = item.id.split('/');
    if (parts.length === shared.length + 1) continue;
    const folder = parts.slice(0, shared.length + 1).join('/');
    if (!folders.get(folder)?.push(item)) folders.set(folder, [item]);
  }
  return folders;
}

/**
 * Rates on valid and on invalid input and their bar, as the areas have them.
 * @param {Look[]} looks Those of the cases.
 * @param {boolean[]} valid Whether each case is valid.
 * @param {Look[]} order Each kind of look, once.
 * @param {(status: string) => string} link
 */
function score(looks, valid, order, link) {
  const rates = [true, false].map((isValid) => {
    const counted = looks.filter(({passes}, place) => passes !== null && valid[place] === isValid);
    const passing = counted.filter(({passes}) => passes).length;
    const rate = passing === counted.length ? '100%' : `${(Math.floor(passing * 1000 / counted.length) / 10).toFixed(1)}%`;
    return counted.length > 0 &&
      element('span', {}, element(isValid ? 'b' : 'span', {}, rate), element('small', {}, isValid ? ' valid' : ' invalid'));
  });
  const parts = order.map((look) => {
    const count = looks.filter((it) => it === look).length;
    return count > 0 && element('i', {class: look.letter, style: `flex:${count}`});
  });
  return element('a', {class: 'score', href: link(looks.some(({passes}) => passes === false) ? 'failing' : '')},
    rates.some(Boolean) ? element('span', {class: 'split'}, ...rates) : element('em', {}, looks[0].label),
    element('span', {class: 'bar'}, ...parts));
}

/**
 * @param {Awaited<ReturnType<typeof loadIndex>>} index
 * @param {Case[]} cases Not empty.
 * @param {Values} filters Those that chose the cases.
 */
function folderTable({compilers, marks, looks, valid}, cases, filters) {
  const link = (/** @type {Values} */ more) => `cases.html${query({...filters, ...more})}`;
  const rows = [...byFolder(cases)].map(([folder, items]) => element('tr', {},
    element('th', {scope: 'row'},
      element('a', {href: link({folder})}, `${folder.split('/').pop()}/`),
      element('small', {}, ` ${items.length.toLocaleString('en')}`)),
    ...compilers.map(({id}, column) => element('td', {}, score(
      items.map(({row}) => looks[marks[column][row]]),
      items.map(({row}) => valid[row]),
      Object.values(looks),
      (status) => link({folder, compiler: id, status}))))));
  return rows.length > 1 && grid('folders', 'Folder', compilers.map(({title}) => title), rows);
}
