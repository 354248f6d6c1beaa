import { ALL_RULES, RULE_SETS } from '../../../rules/index.js';
import type { Citation, Rule } from '../../engine/rule.js';
import { SchurcertError } from '../../errors.js';
import { wrapLines } from '../../render/wrap.js';
import { print } from '../io/print.js';
import { STATUS, type Status } from '../status.js';

const WIDTH = 100;

function wrap(text: string, indent: string): string {
  return `${wrapLines(text, WIDTH, indent)}\n`;
}

function setsOf({ id }: Rule): string {
  const sets = Object.entries(RULE_SETS).filter(([, members]) => members.some((member) => member.id === id));
  return sets.map(([name]) => name).join(', ');
}

function reference({ publication: { authors, title, published, year }, locator }: Citation): string {
  return `${authors}, ${title}, ${published} (${year})${locator ? `, ${locator}` : ''}.`;
}

function describe(rule: Rule): string {
  const sources = rule.citations.map((citation) => wrap(`Source: ${reference(citation)}`, '  ')).join('');
  return `${rule.id}\n${wrap(rule.statement, '  ')}\n${sources}  Rule sets: ${setsOf(rule)}\n  Cost: ${rule.cost}\n`;
}

export function rules(id: string | undefined): Status {
  if (id === undefined) {
    print(ALL_RULES.map((rule) => `${rule.id} (${setsOf(rule)})\n${wrap(rule.statement, '    ')}`).join(''));
    return STATUS.done;
  }
  const wanted = id.toLowerCase();
  const rule = ALL_RULES.find((candidate) => candidate.id === wanted);
  if (rule === undefined) {
    const near = ALL_RULES.map((candidate) => candidate.id).filter((other) => other.includes(wanted.slice(0, 4)));
    const hint = near.length > 0 ? `did you mean ${near.join(' or ')}?` : '"schurcert rules" lists them';
    throw new SchurcertError('input', `there is no rule "${id}"; ${hint}`);
  }
  print(describe(rule));
  return STATUS.done;
}
