// What the scripted pages share. Text enters a page only through `element`, and so stays text.
/* exported provide, load, element, show, start, unpack, loadCases, loadIndex, caseLink, markOf,
   breakable, grid, caseTable, query, readUrl, writeUrl, fillForm, formValues, counted, byId */
'use strict';

/** @type {Map<string, (value: any) => void>} */
const waiting = new Map();
/** @type {Map<string, Promise<any>>} */
const requested = new Map();

/**
 * Each data file calls this.
 * @param {string} name
 * @param {string} json
 */
function provide(name, json) {
  waiting.get(name)?.(JSON.parse(json));
}

/**
 * Loads a data file as a script, since a page on disk can't fetch.
 * @template {keyof Data} Name
 * @param {Name} name
 * @returns {Promise<Data[Name]>}
 */
function load(name) {
  const loading = requested.get(name) ?? new Promise((resolve, reject) => {
    waiting.set(name, resolve);
    const script = element('script', {src: `data/${name}.js`});
    script.onerror = () => reject(new Error(`data/${name}.js could not be loaded.`));
    document.head.append(script);
  });
  requested.set(name, loading);
  return loading;
}

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

/** @param {Child[]} children */
function present(children) {
  return children.flatMap((child) => child ? [child] : []);
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {Child[]} children */
function show(...children) {
  byId('view').replaceChildren(...present(children));
  byId('view').removeAttribute('aria-busy');
}

/**
 * Runs a step of a page, and shows what went wrong with it.
 * @param {() => Promise<void>} step
 */
function start(step) {
  byId('view').setAttribute('aria-busy', 'true');
  step().catch((error) => show(element('p', {role: 'alert'}, error.message)));
}

/**
 * A letter for each case, from runs such as `120pf3p`.
 * @param {string} packed
 */
function unpack(packed) {
  return packed.replace(/(\d+)(\D)/g, (_, count, letter) => letter.repeat(Number(count)));
}

/**
 * @param {string} digest
 * @returns {Promise<Case[]>}
 */
async function loadCases(digest) {
  /** @type {string[]} */
  let parts = [];
  return (await load(`cases/${digest}`)).map((line, row) => {
    const space = line.indexOf(' ');
    parts = parts.slice(0, Number(line.slice(0, space))).concat(line.slice(space + 1).split('/'));
    const mode = parts[parts.length - 1];
    const group = parts[0] === 'official' ? 'official' : mode;
    return {row, key: parts.join('/'), id: parts.slice(1, -1).join('/'), mode, group};
  });
}

/** The latest results: each case with its area, and a text of marks for each compiler. */
async function loadIndex() {
  const index = await load('index');
  const [cases, night] = await Promise.all([loadCases(index.cases), load(`nights/${index.night}`)]);
  return {
    ...index,
    cases,
    areas: index.areas.flatMap(([area, count]) => /** @type {string[]} */ (Array(count).fill(area))),
    valid: [...unpack(index.valid)].map((letter) => letter === 'p'),
    marks: index.compilers.map(({id}) => unpack(night[id])),
    looks: Object.fromEntries(index.looks.map((look) => [look.letter, look])),
  };
}

/** @param {Case} item */
function caseLink({id, group}) {
  return `case.html${query({id, group})}`;
}

/**
 * An id that wraps at its slashes.
 * @param {string} id
 */
function breakable(id) {
  return id.split(/(?<=\/)/).flatMap((part) => [part, element('wbr', {})]);
}

/** @param {Look} look */
function markOf({letter, glyph, label}) {
  return element('i', {class: letter, role: 'img', 'aria-label': label, title: label}, glyph);
}

/**
 * @param {string} kind
 * @param {string} corner The heading of the rows' headings.
 * @param {string[]} headings
 * @param {HTMLElement[]} rows
 */
function grid(kind, corner, headings, rows) {
  const head = [corner, ...headings].map((heading) => element('th', {scope: 'col'}, heading));
  return element('table', {class: `grid ${kind}`, style: `--columns:${headings.length}`},
    element('thead', {}, element('tr', {}, ...head)), element('tbody', {}, ...rows));
}

/**
 * @param {string[]} headings
 * @param {{item: Case, linked: boolean, looks: Look[], input?: string, isValid?: boolean}[]} rows
 */
function caseTable(headings, rows) {
  const body = rows.map(({item, linked, looks, input, isValid}) => element('tr', {},
    element('th', {scope: 'row'},
      linked ? element('a', {href: caseLink(item)}, ...breakable(item.id)) : item.id,
      item.group !== 'official' && element('small', {}, ` ${item.mode === 'css' ? 'CSS' : 'Sass'}`),
      isValid !== undefined && element('small', {class: 'due'}, isValid ? 'must be accepted' : 'must be rejected'),
      input && element('code', {}, input.slice(0, 160))),
    ...looks.map((look) => element('td', {}, markOf(look)))));
  return grid('list', 'Case', headings, body);
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** @returns {Values} */
function readUrl() {
  return Object.fromEntries(new URLSearchParams(location.search));
}

/** @param {Values} values */
function query(values) {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) if (value) parameters.set(name, value);
  return `?${parameters}`.replaceAll('%2F', '/');
}

/** @param {Values} values */
function writeUrl(values) {
  history.replaceState(null, '', query(values));
}

/**
 * Sets the page's controls. A value that a menu lacks is added, so that no filter is dropped unseen.
 * @param {Values} values
 */
function fillForm(values) {
  for (const control of document.forms[0].querySelectorAll('input, select')) {
    if (!(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) continue;
    const value = values[control.name] ?? '';
    control.value = value;
    if (control.value !== value && control instanceof HTMLSelectElement) {
      control.add(new Option(value, value, false, true));
    }
  }
}

/** @returns {Values} */
function formValues() {
  return Object.fromEntries([...new FormData(document.forms[0])].map(([name, it]) => [name, `${it}`]));
}
