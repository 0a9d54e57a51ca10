// The list of cases, with its search and filters.
'use strict';

start(async () => {
  const PAGE_SIZE = 100;
  const index = await loadIndex();
  const form = document.forms[0];
  const areas = [...new Set(index.areas)].sort().map((area) => new Option(area, area));
  let page = Math.max(1, Math.floor(Number(readUrl().page)) || 1);
  let turn = 0;

  /**
   * @param {string} status
   * @param {Look[]} looks Those of the chosen compilers.
   * @param {Look[]} all
   */
  function hasStatus(status, looks, all) {
    if (status === 'failing') return looks.some((look) => look.passes === false);
    if (status !== 'differing') return looks.some((look) => look.mark === status);
    const differs = (/** @type {Look} */ {passes}) => all.some((it) => it.passes === !passes);
    return looks.some((look) => look.passes !== null && differs(look));
  }

  /** @param {Case} item */
  function looksOf({row}) {
    return index.marks.map((marks) => index.looks[marks[row]]);
  }

  /**
   * @param {Values} filters
   * @param {string[]} inputs
   * @param {string[]} sets Each has a `p` for the cases that are in it.
   */
  function matching({q = '', group, area, folder, compiler, status, input}, inputs, sets = []) {
    const words = q.toLowerCase().split(/\s+/).filter(Boolean);
    const isChosen = index.compilers.map(({id}) => !compiler || id === compiler);
    return index.cases.filter((item) => {
      if (group === 'ours' ? item.group === 'official' : group && item.group !== group) return false;
      if (input && index.valid[item.row] !== (input === 'valid')) return false;
      if (area && index.areas[item.row] !== area) return false;
      if (folder && !item.id.startsWith(`${folder}/`)) return false;
      if (sets.some((set) => set[item.row] !== 'p')) return false;
      const all = looksOf(item);
      if (status && !hasStatus(status, all.filter((_, column) => isChosen[column]), all)) return false;
      const text = words.length ? `${item.id}\n${inputs[item.row]}`.toLowerCase() : '';
      return words.every((word) => text.includes(word));
    });
  }

  /**
   * @param {string} label
   * @param {() => void} change
   * @param {boolean} isEnabled
   */
  function button(label, change, isEnabled = true) {
    const made = element('button', isEnabled ? {} : {disabled: ''}, label);
    made.onclick = () => {
      change();
      start(async () => {
        await update();
        byId('count').tabIndex = -1;
        byId('count').focus();
      });
    };
    return made;
  }

  /**
   * The chosen folder, with a link to each above it.
   * @param {Values} filters
   */
  function trail(filters) {
    const parts = (filters.folder ?? '').split('/');
    return parts.flatMap((part, depth) => {
      const href = query({...filters, folder: depth ? parts.slice(0, depth + 1).join('/') : ''});
      return depth === parts.length - 1 ? [part] : [element('a', {href}, part), ' / '];
    });
  }

  async function update() {
    const mine = ++turn;
    const filters = formValues();
    const [inputs, rules, sets] =
      await Promise.all([load('inputs'), filters.rule ? load('rules') : null, filters.set ? load('sets') : null]);
    if (mine !== turn) return;
    const areasHere = new Set(matching({group: filters.group}, inputs).map(({row}) => index.areas[row]));
    for (const option of areas) option.hidden = !areasHere.has(option.value);
    const rule = rules?.[filters.rule ?? ''];
    const chosen = [rules && (rule?.cases ?? ''), sets && `${sets[filters.set ?? ''] ?? ''}`];
    const found = matching(filters, inputs, chosen.flatMap((it) => it === null ? [] : [unpack(it)]));
    const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    page = Math.min(page, pages);
    writeUrl({...filters, page: page > 1 ? `${page}` : ''});

    byId('count').replaceChildren(element('b', {}, counted(found.length, 'case')));
    if (filters.folder) byId('count').append(' in ', ...trail(filters));
    if (filters.rule) {
      const name = rule?.href ? element('a', {href: rule.href}, rule.name) : filters.rule;
      const drop = button('Show all rules', () => fillForm({...filters, rule: ''}));
      byId('count').append(' of the rule ', name, ' ', drop);
    }
    if (filters.set) {
      byId('count').append(' of ', element('code', {}, filters.set), ' ', button('Show all', () => fillForm({...filters, set: ''})));
    }
    byId('areas').hidden = Object.values(filters).some(Boolean);
    if (!byId('areas').hidden) return show();
    const rows = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
      .map((item) => ({item, linked: true, looks: looksOf(item), input: inputs[item.row], isValid: index.valid[item.row]}));
    // A rate means something only for the whole of a folder, within one group.
    const isWhole = filters.group && !filters.q && !filters.status && !filters.rule && !filters.set;
    show(
      isWhole && pages > 1 && page === 1 && folderTable(index, found, filters),
      rows.length > 0 && caseTable(index.compilers.map(({title}) => title), rows),
      pages > 1 && element('nav', {class: 'pager', 'aria-label': 'Pages'},
        button('Previous', () => page--, page > 1),
        `Page ${page} of ${pages}`,
        button('Next', () => page++, page < pages)));
  }

  form.querySelector('[name=area]')?.append(...areas);
  form.querySelector('[name=compiler]')?.append(...index.compilers.map((it) => new Option(it.title, it.id)));
  fillForm(readUrl());
  form.onsubmit = (event) => event.preventDefault();
  form.oninput = ({target}) => {
    if (target instanceof HTMLSelectElement && ['group', 'area'].includes(target.name)) {
      fillForm({...formValues(), folder: ''});
    }
    page = 1;
    start(update);
  };
  await update();
});
