import { scale, Sum, times, type Value } from '../arithmetic/cyclotomic.js';
import { degree } from '../arithmetic/galois.js';
import { glue } from '../arithmetic/integers.js';
import { memo } from '../memo.js';
import { reject } from '../rejection.js';
import { position } from '../shape.js';
import { exactly } from '../steps/bounds.js';
import { atPrimes, type Rule } from '../steps/step.js';
import type { Table } from '../tables/table.js';

/** `inner` holds the classes of G₀ that are not outer, and `z` is the class of the central involution. */
interface Pair { G: Table; G0: Table; match: readonly number[]; inner: Set<number>; z: number }

/** Distinct characters of G₀ give distinct rows, and G has equally many, so finding each row is enough. */
function verifyCharacters({ G, G0, match, inner, z }: Pair): void {
  const i = new Sum(4).addRoot(1n, 1).value();
  const timesI = memo((value: Value) => times(value, i));
  for (const { id, degree, values } of G0.characters) {
    const isTwisted = values[z].integer !== degree;
    if (isTwisted && values[z].integer !== -degree) reject(`character ${id + 1} is not ± its degree on centre`);
    if (G.characterWith(match.map((c) => (isTwisted && !inner.has(c) ? timesI(values[c]) : values[c]))) === undefined) {
      reject(`character ${id + 1} of the other group has no counterpart in the variant`);
    }
  }
}

function verifyPowerMaps({ G, G0, match, inner, z }: Pair): void {
  const negative = memo((value: Value) => scale(value, -1n)!);
  const timesZ = memo((c: number) =>
    G0.classWith(G0.characters.map(({ values }) => (values[z] === values[0] ? values[c] : negative(values[c])))));
  for (const [p, map] of G.powerMaps) {
    match.forEach((c, own) => {
      const power = G0.power(c, p);
      if (match[map[own]] !== (inner.has(c) || p % 4 === 1 ? power : timesZ(power))) {
        reject(`the power map for ${p} is not that of the variant on class ${own + 1}`);
      }
    });
  }
}

/** The Brauer classes of χ and η differ by the quaternion algebra (d, −1), where Q(ψ) = Q(χ)(√d). */
export const rule: Rule = {
  evidence: ['character', 'centre', 'constituent'],
  links: ['isoclinic', 'subgroup'],
  verify(step) {
    const { table, chi, links: [variant, half] } = step;
    const other = variant.otherEnd(step.subject);
    const G0 = other.table;
    const eta = step.readCharacter('character', G0);
    const psi = step.readCharacter('constituent', half.from.table);
    const z = position(step.evidence.centre, 'centre', G0.classes.length);
    if (half.to !== other || 2n * half.from.table.order !== G0.order) {
      reject('the second link is not a subgroup of index 2 in the other end of the first');
    }
    const inner = new Set(half.map);
    if (!inner.has(z) || G0.sizes[z] !== 1n || G0.orders[z] !== 2) {
      reject('centre is not the class of a central involution in the subgroup');
    }
    // The class of G₀ that each class of G is identified with.
    const match = variant.to === other ? variant.map : table.classes.map((c) => variant.map.indexOf(c));
    const pair = { G: table, G0, match, inner, z };
    verifyCharacters(pair);
    verifyPowerMaps(pair);

    if (eta.values[z].integer !== -eta.degree) reject('η(z) is not −η(1)');
    if (eta.degree !== 2n * psi.degree || half.multiplicity(eta, psi) !== 1n) reject('η is not induced from ψ');
    if (chi.values.some((value, c) => value !== eta.values[match[c]])) reject('χ does not have the values of η');
    return atPrimes((p) => {
      const m = step.smallIndex(p, eta);
      const isRamified = degree(p, [chi]) % 2 === 1 && psi.conjugate(glue(psi.conductor, p, -1, 1)) !== psi;
      return exactly(isRamified ? 3n - m : m);
    });
  },
};
