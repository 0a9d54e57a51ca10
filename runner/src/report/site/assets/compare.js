// Two runs, and the cases on which they differ.
'use strict';

start(async () => {
  const FIRST_ROWS = 50;
  const [index, nights] = await Promise.all([loadIndex(), load('history')]);
  const current = new Set(index.cases.map(({key}) => key));
  const runs = nights.flatMap((night) => night.runs.map((run) => {
    const date = night.date.slice(0, 16).replace('T', ' ');
    return {...run, night, date, name: `${night.name}/${run.id}`};
  })).reverse();
  const form = document.forms[0];
  let turn = 0;

  /** @param {string | undefined} name */
  async function loadRun(name) {
    const run = runs.find((it) => it.name === name);
    if (!run) throw new Error(`The history has no run “${name}”.`);
    const [cases, night] = await Promise.all([loadCases(run.night.cases), load(`nights/${run.night.name}`)]);
    const marks = unpack(night[run.id]);
    return {run, cases, looks: new Map(cases.map(({key, row}) => [key, index.looks[marks[row]]]))};
  }

  /**
   * @param {string} heading
   * @param {string[]} sides
   * @param {Parameters<typeof caseTable>[1]} rows
   */
  function section(heading, sides, rows) {
    const table = (/** @type {number} */ count) => caseTable(sides, rows.slice(0, count));
    const body = element('div', {}, rows.length ? table(FIRST_ROWS) : element('p', {class: 'muted'}, 'None.'));
    if (rows.length > FIRST_ROWS) {
      const more = element('button', {}, `Show all ${rows.length.toLocaleString('en')}`);
      more.onclick = () => {
        body.replaceChildren(table(rows.length));
        body.querySelectorAll('tbody tr')[FIRST_ROWS].querySelector('a')?.focus();
      };
      body.append(element('p', {class: 'pager'}, more));
    }
    return element('section', {'aria-label': heading},
      element('h2', {}, `${heading} `, element('small', {}, counted(rows.length, 'case'))), body);
  }

  async function update() {
    const mine = ++turn;
    const chosen = formValues();
    writeUrl(chosen);
    byId('count').replaceChildren();
    const [from, to] = await Promise.all([loadRun(chosen.from), loadRun(chosen.to)]);
    if (mine !== turn) return;
    const changed = [...to.cases, ...from.cases.filter(({key}) => !to.looks.has(key))]
      .map((item) => ({
        item,
        linked: current.has(item.key),
        looks: [from, to].map((run) => run.looks.get(item.key) ?? index.looks.n),
      }))
      .filter(({looks}) => looks[0] !== looks[1]);
    const turned = (/** @type {boolean} */ passes) =>
      changed.filter(({looks}) => looks[0].passes === !passes && looks[1].passes === passes);
    const [failing, passing] = [turned(false), turned(true)];
    const listed = new Set([...failing, ...passing]);
    const others = changed.filter((it) => !listed.has(it));
    const isOverTime = from.run.id === to.run.id;
    const sides = [from, to].map(({run}) => isOverTime ? `${run.title}, ${run.date}` : `${run.title} ${run.version}`);
    const headings = isOverTime
      ? ['Newly failing', 'Newly passing', 'Added, removed or otherwise changed']
      : [`Only ${from.run.title} passes`, `Only ${to.run.title} passes`, 'Otherwise different'];
    const totals = [failing, passing].map(({length}, side) => `${headings[side]}: ${length.toLocaleString('en')}`);
    byId('count').append(element('b', {}, totals.join('. ')));
    show(...[failing, passing, others].map((rows, place) => section(headings[place], sides, rows)));
  }

  for (const menu of form.querySelectorAll('select')) {
    menu.append(...runs.map((it) => new Option(`${it.date} · ${it.title} (${it.version})`, it.name)));
  }
  // By default a run is set against its compiler's run before, or else against another compiler.
  const asked = readUrl();
  const to = runs.find((it) => it.name === asked.to) ?? runs.findLast((it) => it.night.name === index.night);
  const before = runs.find((it) => it.id === to?.id && it.night.name < to.night.name);
  const from = before ?? runs.findLast((it) => it.night === to?.night && it !== to) ?? to;
  fillForm({from: from?.name, to: to?.name, ...asked});
  form.oninput = () => start(update);
  await update();
});
