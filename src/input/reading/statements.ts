// Reads the statements in order, and keeps what each stands for.
import { modulo } from '../functions/rings.js';
import { budget, type Limits } from '../limits.js';
import { at, quote, refuse } from '../refusal.js';
import { parseRelations, parseStatements } from '../syntax/parse.js';
import { systemOf } from '../syntax/transcript.js';
import type { Statement, Target } from '../syntax/tree.js';
import { asOperand } from '../values/arithmetic.js';
import { expectKind, is, list, unread, type Value } from '../values/value.js';
import { evaluate } from './expressions.js';
import { generatedBy } from './generators.js';
import { withLetters } from './presentations.js';
import type { Session, Variable } from './session.js';
import { freeGroup, generatorsOf, presented, UNKNOWN_GENERATOR } from './structures.js';

/** A value that the text states, with the variable that it is assigned to, if any. */
export interface Stated {
  readonly at: number;
  readonly name?: string;
  readonly variable: Variable;
}

const STEPS_PER_CHARACTER = 15;

export function startSession(text: string, original: string, limits: Limits): Session {
  const cause = 'the text asks for too much computation, or for words that are too long';
  const session: Session = {
    text,
    system: systemOf(original),
    limits,
    spend: budget(STEPS_PER_CHARACTER * Math.max(limits.maxInput, 1e6), cause, 'maxInput'),
    variables: new Map(),
    notes: new Set(),
    holders: new Set(),
    readValue({ text: content, at: base }, system) {
      session.spend(100 + 10 * content.length);
      const [first, ...others] = parseStatements(content, base, session);
      if (first?.values.length !== 1 || first.targets.length > 0 || first.over || others.length > 0) refuse('expected one value here', base);
      return evaluate(first.values[0], { ...session, system, variables: new Map() });
    },
    readRelations({ text: content, at: base }, owner) {
      session.spend(100 + 10 * content.length);
      const inner = withLetters(owner, session);
      return parseRelations(content, base, session, owner.names).map((relation) => evaluate(relation, inner));
    },
  };
  return session;
}

/** The values of `a, b mod 5` or `<a, b> over GF(9)`, as the group of those matrices over that ring. */
function overRing({ values, over }: Statement, session: Session): Value {
  const given = evaluate(over!, session);
  const ring = at(over!.at, () => (typeof given === 'bigint' ? modulo(given, session.spend) : expectKind(given, 'ring')));
  const matrices = values.map((node) => evaluate(node, session))
    .flatMap((value): readonly Value[] => (is(value, 'group') && value.form === 'generated' ? value.generators : [value]));
  return generatedBy(matrices, { ring }, session);
}

function assign({ name, generators: names = [], field }: Target, given: Value, session: Session): Variable {
  const { variables } = session;
  // Sage's F.<a,b> = FreeGroup() takes its rank from the names.
  const isUnranked = is(given, 'group') && given.form === 'presented' && given.presentation.names.length === 0;
  const value = isUnranked ? presented(freeGroup(names.length, (i) => names[i])) : given;
  const variable = { value, used: false };
  if (field === undefined) variables.set(name, variable);
  else expectKind(variables.get(name)?.value, 'record').fields.set(field, value);
  const generators = names.length === 0 ? [] : generatorsOf(value, session);
  if (generators !== undefined && generators.length < names.length) {
    refuse(`${quote(name)} is given ${names.length} names, but it has ${generators.length} generators`);
  }
  names.forEach((letter, i) => variables.set(letter, { value: generators?.[i] ?? unread(UNKNOWN_GENERATOR), used: true }));
  return variable;
}

/** One value for each target. Magma's constructors also return maps, which are not computed. */
function spread(values: readonly Value[], count: number): readonly Value[] {
  const [first] = values;
  if (count === 1) return values.length === 1 ? values : [list(values)];
  if (values.length === 1 && is(first, 'group', 'unread')) return [first, ...new Array<Value>(count - 1).fill(unread('a further result'))];
  const items = values.length === 1 && is(first, 'list', 'tuple') ? first.items : values;
  return items.length === count ? items : refuse(`${count} names are given ${items.length} values`);
}

function readStatement(statement: Statement, session: Session): Stated[] {
  const { targets, operator, values: nodes } = statement;
  const values = statement.over ? [overRing(statement, session)] : nodes.map((node) => evaluate(node, session));
  if (targets.length === 0) return values.map((value, i) => ({ at: nodes[i].at, variable: { value, used: false } }));
  return spread(values, targets.length).map((value, i) => {
    const meant = operator === ':=' && is(value, 'tuple') ? asOperand(value, session.spend) : value;
    return { at: nodes[0].at, name: targets[i].name, variable: assign(targets[i], meant, session) };
  });
}

/** With commas between some permutations, a line break between two cycles may or may not be meant as one. */
function requireOneSeparator(statements: readonly Statement[], text: string): void {
  const bare = statements.filter(({ targets, values }) => targets.length === 0 && values[0]?.type === 'cycles');
  if (!bare.some(({ values }) => values.length > 1)) return;
  const next = bare.slice(1).find((statement, i) => !text.slice(bare[i].at, statement.at).includes(';'));
  if (next) refuse('this may go on with the last permutation or start a new one: add a comma, or put all in brackets', next.at);
}

export function readStatements(session: Session): Stated[] {
  const statements = parseStatements(session.text, 0, session);
  requireOneSeparator(statements, session.text);
  return statements.flatMap((statement) => at(statement.at, () => readStatement(statement, session)));
}
