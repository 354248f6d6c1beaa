// Runs the precompiled templates of templates/. Only Handlebars' runtime is loaded.
import type Compiler from 'handlebars';
import runtime from 'handlebars/runtime.js';
import { PHRASES, SENTENCES } from '../generated/prose-templates.js';
import { list, subscript } from './notation.js';
import { type Prose, typeset, type Typesetter } from './prose.js';

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** scripts/generate/templates.js lists these names too, with `prose` and `phrase`. */
const HELPERS = {
  // Integers arrive as numbers, bigints and decimal strings.
  eq: (a: unknown, b: unknown) => String(a) === String(b),
  list,
  several: (items: readonly unknown[]) => items.length > 1,
  sub: (n: number) => subscript(n),
  times: (n: unknown) => (String(n) === '1' ? 'once' : String(n) === '2' ? 'twice' : `${n} times`),
  word: (n: number) => NUMBER_WORDS[n] ?? n,
  primeTo: (q: number) => (q === 2 ? 'odd' : `prime to ${q}`),
  /** The word that goes before the next item of a list, inside `each`. */
  and: ({ data }: { data: { first: boolean; last: boolean } }) => (data.first ? '' : data.last ? ' and ' : ', '),
  phrase: (name: string, context: object) => phrase(name, context),
};

/** The runtime is the library without its compiler, and has no types of its own. */
const Handlebars = runtime as unknown as Pick<typeof Compiler, 'template'>;

const compiled = new Map<object, Compiler.TemplateDelegate>();

function run(specification: object, context: object, helpers: object = {}): string {
  if (!compiled.has(specification)) compiled.set(specification, Handlebars.template(specification));
  return compiled.get(specification)!(context, { helpers: { ...HELPERS, ...helpers } });
}

/** Partials break lines where it suits them, and one that starts with a comma continues the sentence before. */
export function tidy(prose: Prose): Prose {
  return prose.replace(/\s+/g, ' ').replace(/\. ,/g, ',').replace(/ (?=[,.;](?: |$))/g, '').trim();
}

export function hasSentence(rule: string): boolean {
  return Object.hasOwn(SENTENCES, rule);
}

/** A partial of templates/rules/. */
export function sentence(rule: string, context: object): Prose {
  return tidy(run(SENTENCES[rule], context));
}

/** A partial of templates/phrases/. */
export function phrase(name: string, context: object): Prose {
  return tidy(run(PHRASES[name], context));
}

/** A whole document. Its template passes each piece of prose through the helper `prose`. */
export function fill(document: object, context: object, typesetter: Typesetter): string {
  return run(document, context, { prose: (prose: Prose) => typeset(String(prose), typesetter) });
}
