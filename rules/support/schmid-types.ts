// The dyadic Schur groups of Schmid and of Riese and Schmid, as Unger defines them in §5.
import { isPrime, multiplicativeOrder, pPart } from '../../src/arithmetic/integers.js';
import { storeElement } from '../../src/certificate/elements.js';
import { cyclicComplement } from '../../src/characters/structure.js';
import type { SchmidTypeEvidence } from '../../src/generated/evidence.js';
import type { PermutationGroup } from '../../src/groups/group.js';
import { closure } from '../../src/groups/subgroups.js';
import { memo } from '../../src/memo.js';
import { sylowGenerators } from '../../src/subjects/subgroups.js';
import type { GroupSubject } from '../../src/subjects/subject.js';

/** G = U:P, with |U| = r and X = C_P(U). Subgroups are lists of their elements. */
interface Extension {
  readonly group: PermutationGroup;
  readonly generators: readonly number[];
  readonly P: readonly number[];
  readonly X: readonly number[];
  /** The order of 2 modulo r. */
  readonly residueDegree: number;
}

function centralising(group: PermutationGroup, elements: readonly number[], others: readonly number[]): number[] {
  return elements.filter((x) => others.every((y) => group.multiply(x, y) === group.multiply(y, x)));
}

/** Of the groups of order 8, only the quaternion group has six elements of order 4. */
function isQuaternion(group: PermutationGroup, elements: readonly number[]): boolean {
  return elements.length === 8 && elements.filter((x) => group.elementOrder(x) === 4).length === 6;
}

function hasTypeQ8({ group, P, X, residueDegree }: Extension): boolean {
  if (!isQuaternion(group, X) || P.length === 8 || pPart(residueDegree, 2) !== P.length / 8) return false;
  // X meets its centraliser in its centre, so their product has order 4·|C_P(X)|.
  return 4 * centralising(group, P, X).length === P.length;
}

function hasTypeQD({ group, generators, P, X, residueDegree }: Extension): boolean {
  const index = P.length / X.length;
  if (residueDegree % index !== 0) return false;
  if (isQuaternion(group, X) && (residueDegree / index) % 2 === 1) return false;
  const Z = closure(group, [...new Set(generators.flatMap((g) => P.map((x) => group.commutator(g, x))))]);
  const z = [...Z].find((x) => group.elementOrder(x) === Z.size);
  if (z === undefined || Z.size < 4 || X.length !== 2 * Z.size) return false;
  // ⟨z⟩ has index 2 in X, so X is abelian only if z is central in it.
  if (centralising(group, X, [z]).length === X.length) return false;
  const Y = centralising(group, P, [group.power(z, Z.size / 4)]);
  return Y.length === Z.size || Y.some((y) => !Z.has(group.power(y, Y.length / Z.size / 2)));
}

export function sylowEvidence(subject: GroupSubject): number[][] {
  return sylowGenerators(subject, 2).map((x) => storeElement(subject.group, x));
}

export const schmidTypeOf = memo((subject: GroupSubject): SchmidTypeEvidence | undefined => {
  const { group, classes, table } = subject;
  const complement = cyclicComplement(table, 2);
  if (complement === undefined || group.order % 8 !== 0) return undefined;
  const r = table.orders[complement];
  if (group.order > 8 && !isPrime(r)) return undefined;
  const generators = sylowGenerators(subject, 2);
  const P = [...closure(group, generators)];
  const sylow = sylowEvidence(subject);
  if (r === 1) return isQuaternion(group, P) ? { type: 'Q8', sylow } : undefined;
  const X = centralising(group, P, [classes.representatives[complement]]);
  const extension = { group, generators, P, X, residueDegree: multiplicativeOrder(2, r) };
  if (hasTypeQ8(extension)) return { type: 'Q8,r', prime: r, sylow };
  return hasTypeQD(extension) ? { type: 'QD,r', prime: r, sylow } : undefined;
});
