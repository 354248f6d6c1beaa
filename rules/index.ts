import type { Rule } from '../src/engine/rule.js';
import { benardSchacher } from './global/benard-schacher.js';
import { coDegree } from './global/co-degree.js';
import { degree } from './global/degree.js';
import { elementaryAbelianSylow } from './global/elementary-abelian-sylow.js';
import { exponent } from './global/exponent.js';
import { hasseSum } from './global/hasse-sum.js';
import { localGlobal } from './global/local-global.js';
import { overField } from './global/over-field.js';
import { quasiElementaryDegree } from './global/quasi-elementary-degree.js';
import { roquette } from './global/roquette.js';
import { schmidPrimePowers } from './global/schmid-prime-powers.js';
import { solomon } from './global/solomon.js';
import { abelianSylow2 } from './local/abelian-sylow-2.js';
import { benard } from './local/benard.js';
import { cyclicPowerMap } from './local/cyclic-power-map.js';
import { cyclotomicSection } from './local/cyclotomic-section.js';
import { defectZero } from './local/defect-zero.js';
import { feit } from './local/feit.js';
import { frobeniusSchur } from './local/frobenius-schur.js';
import { noSchmidType } from './local/no-schmid-type.js';
import { schmidType } from './local/schmid-type.js';
import { twoGroup } from './local/two-group.js';
import { witt } from './local/witt.js';
import { brauerWitt } from './reduction/brauer-witt.js';
import { faithfulQuotient } from './reduction/faithful-quotient.js';
import { maximalDescent } from './reduction/maximal-descent.js';
import { sectionDescent } from './reduction/section-descent.js';
import { TABLE_RULES } from './table-rules.js';

const GLOBAL_BOUNDS: readonly Rule[] = [
  degree,
  benardSchacher,
  roquette,
  coDegree,
  exponent,
  solomon,
  elementaryAbelianSylow,
  schmidPrimePowers,
  quasiElementaryDegree,
];

/** Both routes start by passing to a faithful character of a quasi-elementary group. */
const COMMON: readonly Rule[] = [localGlobal, frobeniusSchur, faithfulQuotient, brauerWitt];

const PAPER_ROUTE: readonly Rule[] = [
  defectZero,
  twoGroup,
  witt,
  abelianSylow2,
  benard,
  hasseSum,
  feit,
  cyclicPowerMap,
  schmidType,
  maximalDescent,
  noSchmidType,
];

const SECTIONS_ROUTE: readonly Rule[] = [cyclotomicSection, sectionDescent];

export type RuleSet = 'default' | 'paper' | 'sections';

/** The rules that find local indices. `over-field`, which only uses them, joins any set when a field is given. */
export const RULE_SETS: Readonly<Record<RuleSet, readonly Rule[]>> = {
  default: [...GLOBAL_BOUNDS, ...COMMON, ...PAPER_ROUTE, ...TABLE_RULES],
  paper: [...GLOBAL_BOUNDS, ...COMMON, ...PAPER_ROUTE],
  sections: [...GLOBAL_BOUNDS, ...COMMON, ...SECTIONS_ROUTE],
};

/** In the order of cost. */
export const ALL_RULES: readonly Rule[] = [...RULE_SETS.default, ...SECTIONS_ROUTE, overField()].sort(
  (a, b) => a.cost - b.cost,
);
