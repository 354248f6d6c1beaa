import type { Rule } from '../src/engine/rule.js';
import { inducedFromCyclic } from './local/induced-from-cyclic.js';
import { projective } from './local/projective.js';
import { square } from './local/square.js';
import { tensorProduct } from './local/tensor-product.js';
import { isoclinic } from './reduction/isoclinic.js';
import { quotient } from './reduction/quotient.js';
import { subgroup } from './reduction/subgroup.js';

/** The rules beyond the paper that need tables alone. docs/theorems.md proves them. */
export const TABLE_RULES: readonly Rule[] = [
  inducedFromCyclic,
  square,
  projective,
  tensorProduct,
  isoclinic,
  quotient,
  subgroup,
];
