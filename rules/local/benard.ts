import { blockOf, defect, irrationalValues, regularClasses } from '../../src/characters/blocks.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import type { CharacterTable } from '../../src/characters/table.js';
import type { BenardEvidence } from '../../src/generated/evidence.js';
import { memoBy } from '../../src/memo.js';
import { className, superscript, valueFormula } from '../../src/narration/notation.js';
import type { Prose } from '../../src/narration/prose.js';
import { isRational, type Step } from '../../src/narration/reading.js';
import type { Scene } from '../../src/narration/scene.js';
import { joined, plural } from '../../src/narration/words.js';
import { BENARD, cite, UNGER } from '../publications.js';
import type { BuiltIn } from '../services.js';
import { exactly } from '../support/bounds.js';
import { blocks, valueField } from '../support/wording.js';

const classesByLevel = memoBy((table: CharacterTable, p: number) => {
  const classes: number[][] = [];
  table.orders.forEach((order, c) => {
    let d = 0;
    for (let rest = order; rest % p === 0; rest /= p) d++;
    (classes[d] ??= []).push(c);
  });
  return classes;
});

/** The classes whose element order has p-part p^d. */
function classesAtLevel(table: CharacterTable, p: number, d: number): readonly number[] {
  return classesByLevel(table, p).at(d) ?? [];
}

/** A character vanishes where the p-part lies in no defect group, so a non-zero value shows one to be cyclic. */
function cyclicDefectWitness(table: CharacterTable, p: number, chi: number): BenardEvidence | undefined {
  // The block's defect is at least χ's own. That rules most characters out before any block is computed.
  if (classesAtLevel(table, p, defect(table, p, [chi])).length === 0) return undefined;
  const block = blockOf(table, p, chi);
  const d = defect(table, p, block);
  const classes = classesAtLevel(table, p, d);
  for (const character of [chi, ...block]) {
    const c = classes.find((c) => !table.value(character, c).isZero);
    if (c !== undefined) return { defect: d, class: c, character };
  }
  return undefined;
}

const primeOf = ({ claims }: Step): number => Number([...claims.keys()][0]);
const blockAt = (step: Step): readonly number[] => blockOf(step.about.table, primeOf(step), step.member);
const blockField = (step: Step): string | undefined =>
  valueField(step.about.table, blockAt(step), regularClasses(step.about.table, primeOf(step)));

function cyclicDefect(scene: Scene<BenardEvidence>): Prose {
  const { cast, about, evidence } = scene;
  if (evidence.defect <= 1) return `defect ${evidence.defect}`;
  const name = cast.name(about.subject, evidence.character);
  const witness = name === undefined ? 'one of its characters' : `its character $${name}$`;
  const reason = `as ${witness} is not zero on ${scene.conjugacyClass(evidence.class)}`;
  return `cyclic defect groups of order $${primeOf(scene.step)}${superscript(evidence.defect)}$ (${reason})`;
}

/** The field that the block's values generate over Q_p(χ), with an entry of the table that generates it if one does. */
function extension(scene: Scene, degree: number): Prose {
  const { reading, cast, table, about, step } = scene;
  const [p, chi, K] = [primeOf(step), table.galois.character(step.member), scene.localField()];
  for (const c of regularClasses(table, p)) {
    const isGenerator = (psi: number): boolean =>
      localRelativeDegree(p, [chi], irrationalValues(table, [psi], [c])) === degree;
    const psi = blockAt(step).find(isGenerator);
    const field = psi === undefined ? undefined : valueField(table, [psi], [c]);
    if (field === undefined) continue;
    const name = reading.isListed(about.subject) ? cast.name(about.subject, psi!) : undefined;
    const compositum = field.endsWith(')') ? K + field.slice(1) : `${K}·${field}`;
    const value = valueFormula(table.value(psi!, c), 2);
    const [who, where] =
      name === undefined
        ? [`a character of degree ${table.degree(psi!)}`, `an element of order ${table.orders[c]}`]
        : [`$${name}$`, className(table, c)];
    const fact = name === undefined ? `${who} has the value $${value}$ on ${where}` : `${who}(${where}) = $${value}$`;
    const entry = value === undefined ? `see ${who} in this block, on ${where}` : `in this block, ${fact}`;
    const over = isRational(about) ? '' : ` of $${K}$`;
    const kind = degree === 2 ? `the quadratic extension $${compositum}$${over}` : undefined;
    return `${kind ?? `$${compositum}$, of degree ${degree} over $${K}$`} (${entry})`;
  }
  return `an extension of $${K}$ of degree ${degree}`;
}

/** What the block's values on the regular classes do. */
function values(scene: Scene): Prose {
  const degree = Number(scene.claim(scene.places[0])[1]);
  if (degree > 1) return `generate ${extension(scene, degree)}`;
  const field = blockField(scene.step);
  return field === 'ℚ' ? 'are rational' : `lie in $${joined(field && `${field} ⊆`, scene.localField())}$`;
}

export const benard: BuiltIn<BenardEvidence> = {
  id: 'benard',
  statement:
    'If the p-block of χ has cyclic defect groups, then the Schur index of χ at p is the degree, over the p-adic ' +
    "field of χ, of the field that the block's characters generate on the p-regular classes.",
  citations: [cite(BENARD, 'Theorem 8.1'), cite(UNGER, 'Theorem 4.6')],
  sets: ['default', 'paper'],
  cost: 22,
  *apply(goal) {
    const { table, character } = goal;
    for (const p of goal.openPrimes()) {
      const evidence = goal.isOpen(p) && cyclicDefectWitness(table, p, character);
      if (!evidence) continue;
      const values = irrationalValues(table, blockOf(table, p, character), regularClasses(table, p));
      const index = localRelativeDegree(p, [table.galois.character(character)], values);
      yield { claims: [exactly(p, BigInt(index))], evidence };
    }
  },
  sentence(scene) {
    const { places, cite } = scene;
    const block = `the ${blocks(scene)} ${plural(places.length, 'has', 'have')} ${cyclicDefect(scene)}`;
    const regular = places.length > 1 ? 'their $p$-regular values' : `its ${places[0]}-regular values`;
    return `Benard's formula${cite} gives ${scene.result()}: ${block}, and ${regular} ${values(scene)}.`;
  },
  // Blocks that are plainly cyclic and rational have nothing of their own to show.
  sentenceKey: (step) =>
    step.evidence.defect <= 1 && blockField(step) === 'ℚ' ? `defect ${step.evidence.defect}` : `at ${primeOf(step)}`,
  entries: (step) => ({ characters: blockAt(step), classes: regularClasses(step.about.table, primeOf(step)) }),
};
