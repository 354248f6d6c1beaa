// Compares the checker's classes with those found by listing every element, for each level of the chain as L.
import { expect } from 'vitest';
import { Chain } from '../../../src/checker/groups/chain.js';
import { Classes } from '../../../src/checker/groups/classes.js';
import { Cosets } from '../../../src/checker/groups/cosets.js';
import { resetBudget } from '../../../src/checker/limits.js';
import { multiply } from './groups.js';

const invert = (g) => g.map((_, point) => g.indexOf(point));

function shuffled(items, { below }) {
  const rest = [...items];
  return items.map(() => rest.splice(below(rest.length), 1)[0]);
}

/** The orbit of `start` under some maps. */
function closure(start, maps) {
  const orbit = new Map([[String(start), start]]);
  for (const x of orbit.values()) for (const y of maps.map((map) => map(x))) orbit.set(String(y), y);
  return [...orbit.values()];
}

/** A chain on a base drawn at random. Some of its points may add nothing. */
function randomChain(elements, random) {
  const [base, strong] = [[], []];
  const points = shuffled([...elements[0].keys()].slice(1), random);
  for (let rest = elements; rest.length > 1;) {
    const point = points[base.length];
    base.push(point);
    strong.push(...new Map(rest.map((g) => [g[point], Uint16Array.from(g)])).values());
    rest = rest.filter((g) => g[point] === point);
  }
  return new Chain(Uint16Array.from(base), strong, elements[0].length);
}

/** The generators have one length, and fix 0. Returns how many of the levels had an orbit of several cosets. */
export function compareWithListing(generators, random) {
  const elements = closure([...generators[0].keys()], generators.map((g) => (x) => multiply(x, g)));
  const conjugations = generators.map((g) => [invert(g), g]).map(([back, g]) => (x) => multiply(multiply(back, x), g));
  const [members, classOf] = [[], new Map()];
  for (const x of shuffled(elements, random)) {
    if (classOf.has(String(x))) continue;
    members.push(closure(x, conjugations));
    for (const y of members.at(-1)) classOf.set(String(y), members.length - 1);
  }
  const sizes = members.map(({ length }) => length);
  const anyClass = () => random.below(sizes.length);

  resetBudget();
  const chain = randomChain(elements, random);
  const number = (g) => chain.find(Uint16Array.from(g));
  const compare = (cosets) => {
    const chosen = members.map(random.pick);
    const classesOf = (representatives, sizes) => new Classes(chain, cosets, representatives.map(number), sizes);
    const classes = classesOf(chosen, sizes);
    expect(elements.filter((x) => classes.classOf(number(x)) !== classOf.get(String(x)))).toEqual([]);
    for (const r of [anyClass(), anyClass(), sizes.indexOf(Math.max(...sizes))]) {
      const [j, tally, met] = [anyClass(), new Int32Array(sizes.length), []];
      classes.countProducts(r, j, tally, met);
      const listed = members[r].map((x) => classOf.get(String(multiply(x, chosen[j]))));
      expect(met.flatMap((c) => new Array(tally[c]).fill(c)).sort()).toEqual(listed.sort());
    }
    // One class passes for two: with its own size twice, or cut in half. Or it has another size.
    const c = anyClass();
    const twice = [chosen[c], random.pick(members[c])];
    expect(() => classesOf(twice, [sizes[c], sizes[c]])).toThrow('classes 1 and 2 are conjugate');
    expect(() => classesOf(twice, [sizes[c] >> 1, sizes[c] >> 1])).toThrow(`class 1 has size ${sizes[c]} in`);
    expect(() => classesOf(chosen, sizes.with(c, 2 * sizes[c]))).toThrow(`class ${c + 1} has size ${sizes[c]} in`);
    return cosets.orbits.length < cosets.count;
  };
  const counts = chain.orbitLengths.reduce((counts, length) => [...counts, length * counts.at(-1)], [1]);
  return [...new Set(counts)].map((count) => new Cosets(chain, count, chain.generatorsFrom(counts.indexOf(count))))
    .filter(compare).length;
}
