#!/usr/bin/env node
import {parser} from '@lezer/sass';
import {serve} from './serve.js';

const [scss, indented] = [parser.configure({strict: true}), parser.configure({strict: true, dialect: 'indented'})];

await serve({name: '@lezer/sass', does: 'parse', syntaxes: ['scss', 'indented'], lenient: true}, ({syntax, text}) => {
  (syntax === 'indented' ? indented : scss).parse(text);
});
