// Random groups for property tests, chosen so that indices above 1 and the hard 2-adic cases are common.
import fc, { type Arbitrary } from 'fast-check';
import { gcd, mod, multiplicativeOrder, powerMod } from '../arithmetic/integers.js';
import { PermutationGroup } from '../groups/group.js';
import type { Permutation } from '../groups/permutation.js';
import { quotientGroup } from '../groups/quotient.js';
import { closure } from '../groups/subgroups.js';

const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);
const permutation = (degree: number, image: (point: number) => number): Permutation =>
  Uint16Array.from(range(degree), image);
const at = <T>(list: readonly T[], choice: number): T => list[choice % list.length];
const choice = fc.noBias(fc.nat(10_000));
const choices = (length: number): Arbitrary<number[]> => fc.array(choice, { minLength: length, maxLength: length });

/** ⟨a, b | a^n, b^m = a^s, b⁻¹ab = a^r⟩, acting on its elements b^j·a^i. */
function metacyclicGroup(n: number, [unit, multiple, power]: number[], multiples: readonly number[]): PermutationGroup {
  const r = at(
    range(n)
      .filter((i) => gcd(i, n) === 1)
      .reverse(),
    unit,
  );
  const m = multiplicativeOrder(r, n) * at(multiples, multiple);
  const s = at(
    range(n).filter((i) => mod(i * (r - 1), n) === 0),
    power,
  );
  const [i, j] = [(point: number) => point % n, (point: number) => (point - (point % n)) / n];
  const a = permutation(n * m, (x) => j(x) * n + ((i(x) + 1) % n));
  const b = permutation(n * m, (x) => ((j(x) + 1) % m) * n + ((i(x) * r + (j(x) + 1 === m ? s : 0)) % n));
  return new PermutationGroup(n * m, [a, b]);
}

const metacyclicOn = (orders: number[], multiples: number[]): Arbitrary<PermutationGroup> =>
  fc.tuple(choice, choices(3)).map(([n, picks]) => metacyclicGroup(at(orders, n), picks, multiples));

const metacyclic = metacyclicOn([3, 5, 7, 9, 12, 13, 15, 16, 20, 21, 24, 28, 40, 48, 63], [1, 2, 3, 4]);
const smallMetacyclic = metacyclicOn([3, 4, 4, 5, 6, 7, 8, 12], [1, 1, 2]);

/** The permutation that acts as each part does, on a block of points of its own. */
function sideBySide(...parts: Permutation[]): Permutation {
  const images: number[] = [];
  for (const part of parts) images.push(...Array.from(part, (point) => point + images.length));
  return Uint16Array.from(images);
}

function generatedBy(generators: Permutation[]): PermutationGroup {
  return new PermutationGroup(generators[0].length, generators);
}

function directProduct(G: PermutationGroup, H: PermutationGroup): PermutationGroup {
  return generatedBy([
    ...G.generators.map((g) => sideBySide(g, H.element(0))),
    ...H.generators.map((h) => sideBySide(G.element(0), h)),
  ]);
}

/** Each generator of one factor is paired with a random element of the other. */
function subdirectProduct(G: PermutationGroup, H: PermutationGroup, picks: number[]): PermutationGroup {
  return generatedBy([
    ...G.generators.map((g, i) => sideBySide(g, H.element(at(picks, i) % H.order))),
    ...H.generators.map((h, i) => sideBySide(G.element(at(picks, i + 2) % G.order), h)),
  ]);
}

function centralInvolution(G: PermutationGroup): Permutation {
  const isCentral = (x: number): boolean => G.generatorRanks.every((g) => G.conjugate(x, g) === x);
  return G.element(range(G.order).find((x) => G.elementOrder(x) === 2 && isCentral(x)) ?? 0);
}

function centralProduct(G: PermutationGroup, H: PermutationGroup): PermutationGroup {
  const product = directProduct(G, H);
  const kernel = closure(product, [product.rankOf(sideBySide(centralInvolution(G), centralInvolution(H)))]);
  return quotientGroup(product, (x) => kernel.has(x)).group;
}

/** C_n ⋊ P for a 2-group P whose generators multiply C_n by random units of 2-power order. */
function quasiElementaryGroup(P: PermutationGroup, n: number, picks: number[]): PermutationGroup {
  const units = range(n).filter((a) => powerMod(a, 16, n) === 1);
  return generatedBy([
    sideBySide(
      P.element(0),
      permutation(n, (x) => (x + 1) % n),
    ),
    ...P.generators.map((g, i) =>
      sideBySide(
        g,
        permutation(n, (x) => (x * at(units, at(picks, i))) % n),
      ),
    ),
  ]);
}

/** With the identity as a spare generator, which can then act on C_n alone. */
const twoGroup = metacyclicOn([4, 4, 8, 8, 16], [1, 1, 1, 2]).map((P) => generatedBy([...P.generators, P.element(0)]));

const quasiElementary = fc
  .tuple(twoGroup, choice, choices(3), fc.boolean())
  .map(([P, n, picks, spare]) =>
    quasiElementaryGroup(P, at([3, 3, 5, 5, 7, 15, 17], n), spare ? picks : picks.with(2, 0)),
  );

const symmetricSubgroup = fc
  .integer({ min: 4, max: 7 })
  .chain((degree) =>
    fc
      .array(fc.shuffledSubarray(range(degree), { minLength: degree }), { minLength: 2, maxLength: 2 })
      .map((images) => generatedBy(images.map((list) => Uint16Array.from(list)))),
  );

/** SL(2,p), on the vectors of its natural module. It has quaternionic characters that are not monomial. */
const specialLinear = fc.constantFrom(3, 5).map((p) => {
  const matrix = (a: number, b: number, c: number, d: number): Permutation =>
    permutation(p * p, (v) => {
      const [x, y] = [v % p, (v - (v % p)) / p];
      return mod(a * x + c * y, p) + p * mod(b * x + d * y, p);
    });
  return generatedBy([matrix(1, 1, 0, 1), matrix(0, 1, -1, 0)]);
});

const factor = fc.oneof(
  { weight: 4, arbitrary: smallMetacyclic },
  specialLinear,
  symmetricSubgroup.filter((G) => G.order <= 60),
);

const MAX_ORDER = 2_520;

/** Metacyclic and quasi-elementary groups, direct, central and subdirect products, and subgroups of S4 to S7. */
export const randomGroup: Arbitrary<PermutationGroup> = fc
  .oneof(
    { weight: 2, arbitrary: metacyclic },
    { weight: 4, arbitrary: quasiElementary },
    fc.tuple(factor, factor).map(([G, H]) => directProduct(G, H)),
    fc.tuple(factor, factor).map(([G, H]) => centralProduct(G, H)),
    {
      weight: 2,
      arbitrary: fc.tuple(factor, factor, choices(4)).map(([G, H, picks]) => subdirectProduct(G, H, picks)),
    },
    symmetricSubgroup,
  )
  .filter((G) => G.order <= MAX_ORDER);
