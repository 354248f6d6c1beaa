import { Container, type ServiceIdentifier } from 'inversify';
import type { Rule } from '../src/engine/rule.js';
import { SchurcertError } from '../src/errors.js';
import { RULE_SETS, type RuleSet } from './index.js';

/** Bind a rule to this to add it. It replaces any rule that was bound earlier with the same id. */
export const RULE: ServiceIdentifier<Rule> = Symbol.for('schurcert.rule');

/** A container that holds one of the rule sets, less the rules whose ids are in `without`. */
export function createContainer(
  set: RuleSet = 'default',
  { without = [] }: { without?: readonly string[] } = {},
): Container {
  if (!Object.hasOwn(RULE_SETS, set)) {
    throw new SchurcertError('input', `there is no rule set "${set}": choose ${Object.keys(RULE_SETS).join(', ')}`);
  }
  const absent = without.find((id) => !RULE_SETS[set].some((rule) => rule.id === id));
  if (absent !== undefined) throw new SchurcertError('input', `the rule set "${set}" has no rule "${absent}"`);
  const container = new Container();
  for (const rule of RULE_SETS[set]) if (!without.includes(rule.id)) container.bind(RULE).toConstantValue(rule);
  return container;
}

export function rulesOf(container: Container): Rule[] {
  return [...new Map(container.getAll(RULE).map((rule) => [rule.id, rule])).values()];
}
