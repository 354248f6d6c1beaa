import { RULE_SETS } from '../../rules/index.js';
import { pullBack } from '../characters/inner-product.js';
import { Engine } from '../engine/engine.js';
import type { Fact, Place, Rule } from '../engine/rule.js';
import type { Subject } from '../subjects/subject.js';

/** All that the sections route needs. It has no global bound, no block and no Schmid type. */
const BARE_SECTIONS = [
  'local-global',
  'frobenius-schur',
  'faithful-quotient',
  'brauer-witt',
  'section-descent',
  'cyclotomic-section',
];

/** The true indices, from the route that the rule under test is not on. */
export class Oracle {
  private readonly forGroups: Engine;
  private readonly forTables: Engine;

  constructor(rule: Rule) {
    const isSections =
      RULE_SETS.sections.some(({ id }) => id === rule.id) && !RULE_SETS.paper.some(({ id }) => id === rule.id);
    this.forGroups = new Engine(
      isSections ? RULE_SETS.paper : RULE_SETS.sections.filter(({ id }) => BARE_SECTIONS.includes(id)),
    );
    this.forTables = new Engine(RULE_SETS.default.filter(({ id }) => id !== rule.id));
  }

  /** Decided for a group. For a stated table, what the other rules can show. */
  fact(subject: Subject, character: number, place: Place): Fact {
    if (subject.kind === 'quotient') {
      const { from, map } = subject.link;
      const lift = pullBack(subject.table, character, map);
      const lifted = from.table.rows.findIndex((row) =>
        row.every((value, c) => from.table.values[value].equals(lift(c))),
      );
      return this.fact(from, lifted, place);
    }
    const engine = subject.kind === 'group' ? this.forGroups : this.forTables;
    engine.settle(subject, character);
    return engine.facts(subject, character).at(place);
  }
}
