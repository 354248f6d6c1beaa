import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { RULE_SETS } from '../../rules/index.js';
import { prove } from '../../src/library.js';
import { proveSubject } from '../../src/prove.js';
import { subjectOf } from '../../src/testing/index.js';
import { isDetermined } from '../../src/wedderburn/decomposition.js';
import { renderWedderburn, wedderburn } from '../../src/wedderburn/index.js';
import { readKey } from '../support/keys.js';
import { withTool } from '../support/tools.js';

const decompose = (input, options) => wedderburn(prove(input, options).certificate);
const sumOf = (decomposition) => renderWedderburn(decomposition, 'text').split('\n\n')[1].replace(/\s+/g, ' ');

function withRules(input, ids) {
  const rules = RULE_SETS.default.filter(({ id }) => ids.includes(id));
  return wedderburn(proveSubject(subjectOf(input), { rules }).certificate);
}

it.each([
  ['SL(2,5)', 'Q ⊕ M₃(Q(√5)) ⊕ M₄(Q) ⊕ M₅(Q) ⊕ (−1,−1)_Q(√5) ⊕ M₂((−1,−3)_Q) ⊕ M₃((−1,−1)_Q)'],
  ['SL(2,3)', 'Q ⊕ Q(ζ₃) ⊕ M₂(Q(ζ₃)) ⊕ M₃(Q) ⊕ (−1,−1)_Q'],
  ['Q8', '4 Q ⊕ (−1,−1)_Q'],
  ['Q32', '4 Q ⊕ M₂(Q) ⊕ M₂(Q(√2)) ⊕ (−1,−1)_Q(ζ₁₆)⁺'],
  ['Turull(3)', 'Q ⊕ Q(ζ₃) ⊕ Q(ζ₉) ⊕ M₃(Q(√−7)) ⊕ D₁'],
  ['C1', 'Q'],
])('writes out Q[%s]', (input, sum) => {
  expect(sumOf(decompose(input))).toBe(`QG ≅ ${sum}`);
});

it('describes a division algebra that has no name by its indices', () => {
  expect(renderWedderburn(decompose('Turull(3)'), 'text'))
    .toContain('D₁ is a division algebra of index 3 and centre Q(ζ₃, √−7), with m₇ = 3.');
});

it('has dimensions that add up to the order, for every group of order below 128', () => {
  for (const { name, input, order } of readKey('small-groups')) {
    const { components } = decompose(input);
    let total = 0;
    for (const { multiplicity, matrixSize, centre, divisionAlgebra, dimension } of components) {
      expect((matrixSize * divisionAlgebra.index) ** 2 * centre.degree, name).toBe(Number(dimension));
      if (divisionAlgebra.index === 2 && centre.degree === 1) expect(divisionAlgebra.quaternion, name).toHaveLength(2);
      total += multiplicity * dimension;
    }
    expect(total, name).toBe(Number(order));
  }
});

it('shows an open index as open, and does not collect open components', () => {
  const decomposition = withRules('D12', ['degree', 'local-global', 'frobenius-schur']);
  expect(sumOf(decomposition)).toBe('QG ≅ 4 Q ⊕ A₁ ⊕ A₂');
  expect(decomposition.components[1]).toMatchObject({ matrixSize: null, divisionAlgebra: { index: null } });
  expect(renderWedderburn(decomposition, 'text'))
    .toContain('whose index is open, with m₂ open (1 or 2), m₃ open (1 or 2).');
});

it('does not name a quaternion algebra while one of its places is open', () => {
  expect(sumOf(withRules('Q12', ['degree', 'local-global', 'frobenius-schur']))).toContain('⊕ D₁');
});

it('takes local indices to fix an algebra unless two of them leave a choice of invariants', () => {
  expect([{ 7: 3 }, { 3: 2, 5: 4 }, { 7: 3, 13: 3 }].map((local) => isDetermined({ local, open: {} })))
    .toEqual([true, true, false]);
});

it('needs all characters', () => {
  expect(() => decompose('SL(2,5)', { faithful: true }))
    .toThrow(/needs all 9 characters, but the certificate covers 4/);
});

const HOSTILE = '\\input{x} 50% & $_^ "<b>" \x1b[2J';

it('keeps a name from acting on the terminal', () => {
  expect(renderWedderburn(decompose('C2', { name: HOSTILE }), 'text')).not.toContain('\x1b');
});

withTool('pdflatex')('LaTeX', () => {
  it.each([
    ['a hostile name', () => decompose('SL(2,5)', { name: HOSTILE })],
    ['many components', () => decompose('Yamada(7,6)')],
    ['open indices', () => withRules('Q12', ['frobenius-schur'])],
  ])('compiles with %s, and stays within the margins', (_, decomposition) => {
    const folder = mkdtempSync(join(tmpdir(), 'schurcert-wedderburn-'));
    try {
      writeFileSync(join(folder, 'qg.tex'), renderWedderburn(decomposition(), 'latex'));
      execFileSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'qg.tex'], { cwd: folder });
      expect(readFileSync(join(folder, 'qg.log'), 'latin1')).not.toMatch(/Overfull|Missing character/);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
