import { rule as abelianSylow2 } from '../rules/abelian-sylow-2.js';
import { rule as benard } from '../rules/benard.js';
import { rule as benardSchacher } from '../rules/benard-schacher.js';
import { rule as brauerWitt } from '../rules/brauer-witt.js';
import { rule as coDegree } from '../rules/co-degree.js';
import { rule as cyclicPowerMap } from '../rules/cyclic-power-map.js';
import { rule as cyclotomicSection } from '../rules/cyclotomic-section.js';
import { rule as defectZero } from '../rules/defect-zero.js';
import { rule as degree } from '../rules/degree.js';
import { rule as elementaryAbelianSylow } from '../rules/elementary-abelian-sylow.js';
import { rule as exponent } from '../rules/exponent.js';
import { rule as faithfulQuotient } from '../rules/faithful-quotient.js';
import { rule as feit } from '../rules/feit.js';
import { rule as frobeniusSchur } from '../rules/frobenius-schur.js';
import { rule as hasseSum } from '../rules/hasse-sum.js';
import { rule as inducedFromCyclic } from '../rules/induced-from-cyclic.js';
import { rule as isoclinic } from '../rules/isoclinic.js';
import { rule as localGlobal } from '../rules/local-global.js';
import { rule as maximalDescent } from '../rules/maximal-descent.js';
import { rule as noSchmidType } from '../rules/no-schmid-type.js';
import { rule as overField } from '../rules/over-field.js';
import { rule as projective } from '../rules/projective.js';
import { rule as quasiElementaryDegree } from '../rules/quasi-elementary-degree.js';
import { rule as quotient } from '../rules/quotient.js';
import { rule as roquette } from '../rules/roquette.js';
import { rule as schmidPrimePowers } from '../rules/schmid-prime-powers.js';
import { rule as schmidType } from '../rules/schmid-type.js';
import { rule as sectionDescent } from '../rules/section-descent.js';
import { rule as solomon } from '../rules/solomon.js';
import { rule as square } from '../rules/square.js';
import { rule as subgroup } from '../rules/subgroup.js';
import { rule as tensorProduct } from '../rules/tensor-product.js';
import { rule as twoGroup } from '../rules/two-group.js';
import { rule as witt } from '../rules/witt.js';
import type { Rule } from './step.js';

/** Every rule that the checker knows, by id. */
export const RULES: ReadonlyMap<string, Rule> = new Map([
  ['abelian-sylow-2', abelianSylow2],
  ['benard', benard],
  ['benard-schacher', benardSchacher],
  ['brauer-witt', brauerWitt],
  ['co-degree', coDegree],
  ['cyclic-power-map', cyclicPowerMap],
  ['cyclotomic-section', cyclotomicSection],
  ['defect-zero', defectZero],
  ['degree', degree],
  ['elementary-abelian-sylow', elementaryAbelianSylow],
  ['exponent', exponent],
  ['faithful-quotient', faithfulQuotient],
  ['feit', feit],
  ['frobenius-schur', frobeniusSchur],
  ['hasse-sum', hasseSum],
  ['induced-from-cyclic', inducedFromCyclic],
  ['isoclinic', isoclinic],
  ['local-global', localGlobal],
  ['maximal-descent', maximalDescent],
  ['no-schmid-type', noSchmidType],
  ['over-field', overField],
  ['projective', projective],
  ['quasi-elementary-degree', quasiElementaryDegree],
  ['quotient', quotient],
  ['roquette', roquette],
  ['schmid-prime-powers', schmidPrimePowers],
  ['schmid-type', schmidType],
  ['section-descent', sectionDescent],
  ['solomon', solomon],
  ['square', square],
  ['subgroup', subgroup],
  ['tensor-product', tensorProduct],
  ['two-group', twoGroup],
  ['witt', witt],
]);
