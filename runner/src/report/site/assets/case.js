// One case: its input, its rule, and what each compiler made of it.
'use strict';

start(async () => {
  const GROUPS = /** @type {Values} */ ({sass: 'Sass mode', css: 'CSS mode', official: 'Official suite'});
  const [index, rules] = await Promise.all([loadIndex(), load('rules')]);
  const {id, group} = readUrl();
  const modes = index.cases.filter((it) => it.id === id);
  const item = modes.find((it) => !group || it.group === group);
  if (!item) throw new Error(`These results have no case “${id ?? ''}”.`);
  const {row} = item;
  const details = (await load(`details/${Math.floor(row / index.chunk)}`))[row % index.chunk];

  /** @param {string} text */
  const code = (text, kind = '') => element('pre', {class: kind, tabindex: '0'}, text);
  /**
   * @param {string} heading
   * @param {Child[]} children
   */
  const panel = (heading, ...children) =>
    element('section', {class: 'card'}, element('h2', {}, heading), ...children);
  /** @param {Child[]} children */
  const remark = (...children) => element('p', {class: 'remark'}, ...children);

  /** @param {string} command */
  function rerun(command) {
    const copy = navigator.clipboard && element('button', {'aria-live': 'polite'}, 'Copy');
    copy?.addEventListener('click', () => navigator.clipboard.writeText(command).then(
      () => copy.replaceChildren('Copied'),
      () => copy.replaceChildren('Not allowed')));
    return element('div', {class: 'rerun'}, element('pre', {class: 'command'}, command), copy);
  }

  /** @param {string[]} lines */
  function diff(lines) {
    const tags = /** @type {Values} */ ({'-': 'del', '+': 'ins'});
    return element('pre', {class: 'diff', tabindex: '0'},
      element('small', {}, '- expected, + actual'),
      ...lines.map((line) => element(tags[line[0]] ?? 'span', {}, `${line}\n`)));
  }

  /** @param {number} column */
  function answer(column) {
    const {id, title, version} = index.compilers[column];
    const look = index.looks[index.marks[column][row]];
    const {kind, message, reason, reasonLink, command, actual, expected, sent, diff: lines} =
      details.answers[column] ?? {};
    const isRight = look.mark === 'pass' || look.passes === null;
    const more = [
      expected && panel('Expected of this compiler', code(expected)),
      actual && panel('Actual', code(actual)),
    ];
    return element('section', {class: 'card answer', 'data-compiler': id},
      element('header', {},
        element('h3', {}, title), element('small', {}, version),
        element('i', {class: `chip ${look.letter}`}, `${look.glyph} ${look.label}`),
        kind && element('span', {class: 'muted'}, kind)),
      reason && remark('Known: ', reasonLink ? element('a', {href: reasonLink}, reason) : reason),
      sent && remark('It was sent in this stylesheet:'),
      sent && code(sent),
      message && code(message, 'wrapped'),
      lines && diff(lines),
      !isRight && command && rerun(command),
      command && (isRight || actual) && element('details', {},
        element('summary', {}, isRight ? 'Command' : 'Outcomes in full'),
        more.some(Boolean) && element('div', {class: 'pair'}, ...more),
        isRight && rerun(command)));
  }

  /** The case's own rule, then the productions that it shares with the fewest other cases. */
  function rulePanel() {
    const own = rules[details.ruleKey ?? ''];
    const others = Object.values(rules)
      .filter((rule) => rule !== own && unpack(rule.cases)[row] === 'p')
      .sort((a, b) => a.count - b.count).slice(0, 8);
    const link = (/** @type {Rule} */ {href, name}) => element('a', {href}, name);
    return details.rule && panel('Rule',
      own && element('pre', {class: 'wrapped', id: 'rule'}, link(own), ` ::= ${own.notation}`),
      details.objection && element('p', {id: 'objection'}, 'The reference parser stops at ',
        ...details.objection.split(/`([^`]+)`/).map((part, place) => place % 2 ? element('code', {}, part) : part)),
      remark(element('small', {}, `${details.rule.name}, ${details.rule.path}:${details.rule.line}`)),
      others.length > 0 && remark('The input also uses ',
        ...others.flatMap((rule, place) => [place > 0 && ', ', link(rule)]), '.'));
  }

  const area = index.areas[row];
  const list = (/** @type {Record<string, string>} */ filters) =>
    ({href: `cases.html${query({group: item.group, ...filters})}`});
  const folder = item.id.split('/').slice(0, -1).join('/');
  const fails = (/** @type {number} */ column) => Number(index.looks[index.marks[column][row]].passes === false);
  const columns = [...index.compilers.keys()].sort((a, b) => fails(b) - fails(a));
  document.title = `${item.id} · sass-conform`;
  show(
    element('p', {class: 'crumbs'},
      element('a', list({}), GROUPS[item.group]), ' / ', element('a', list({area}), area)),
    element('h1', {}, ...breakable(item.id)),
    element('p', {class: 'muted'},
      [details.subject, details.syntax, details.place].filter(Boolean).join(' · '),
      ...modes.filter((it) => it !== item).flatMap((it) =>
        [' · ', element('a', {href: caseLink(it)}, `See it in ${GROUPS[it.group]}`)]),
      ' · ', element('a', list({folder}), 'The cases beside it')),
    element('div', {class: 'pair'},
      panel('Input',
        element('pre', {class: 'input', tabindex: '0'},
          details.input ? element('code', {class: 'exact'}, details.input) : element('em', {}, 'empty')),
        ...details.files.flatMap(([path, text]) => [remark(path), code(text)]),
        ...details.variables.map(([name, value]) => remark('With ', element('code', {}, `$${name}: ${value}`))),
        details.inside && remark('Inside ', element('code', {}, `@media ${details.inside}`))),
      details.expected && panel('Expected', code(details.expected))),
    rulePanel(),
    element('h2', {}, 'Compilers'),
    ...columns.map(answer));
});
