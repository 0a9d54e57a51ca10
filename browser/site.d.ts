// The data that runner/src/report/site/data.rs writes, as the site's scripts see it.

/** By the name that `load` takes. */
interface Data {
  index: Index;
  /** The nights that can be compared, oldest first. */
  history: {name: string; date: string; cases: string; runs: Compiler[]}[];
  rules: Record<string, Rule>;
  inputs: string[];
  /** The cases of each feature and each cause, packed. */
  sets: Record<string, string>;
  /** Packed marks, by compiler. */
  [night: `nights/${string}`]: Record<string, string>;
  [list: `cases/${string}`]: string[];
  [chunk: `details/${number}`]: Details[];
}

interface Index {
  night: string;
  cases: string;
  compilers: Compiler[];
  /** Each run of cases in one area, with its length. */
  areas: [string, number][];
  looks: Look[];
  /** Packed, with `p` for each valid case. */
  valid: string;
  chunk: number;
}

interface Compiler {id: string; title: string; version: string}
interface Look {mark: string; letter: string; glyph: string; label: string; passes: boolean | null}
interface Rule {name: string; href: string; notation: string; count: number; cases: string}
interface Case {row: number; key: string; id: string; mode: string; group: string}

interface Details {
  place: string;
  subject?: string;
  syntax: string;
  input: string;
  files: [string, string][];
  variables: [string, string][];
  inside?: string;
  expected?: string;
  /** Why the reference parser rejects the input. */
  objection?: string;
  rule?: {name: string; path: string; line: number};
  ruleKey?: string;
  /** By compiler. */
  answers: (Answer | null)[];
}

interface Answer {
  kind?: string;
  message?: string;
  reason?: string;
  reasonLink?: string;
  diff?: string[];
  /** Where it is not the case's own. */
  expected?: string;
  actual?: string;
  /** The stylesheet that carried the fragment. */
  sent?: string;
  command?: string;
}

type Child = Node | string | false | null | undefined;
type Values = Record<string, string | undefined>;
