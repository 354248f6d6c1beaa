// What a real GAP prints must read back as the same group, and its numbers must be ours.
import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { PermutationGroup } from '../../src/groups/group.js';
import { readGroup } from '../../src/input/index.js';
import { conwayPolynomial } from '../../src/input/values/conway.js';
import { withTool } from '../support/tools.js';
import { orderOf } from './support.js';

/** A narrow screen makes GAP wrap and continue its lines. */
function gap(script) {
  const input = `SizeScreen([44, 24]);;\n${script}\nQUIT;\n`;
  return execFileSync('gap', ['-q', '-A', '--quitonbreak'], { input, encoding: 'utf8' });
}

const PRINTOUTS = String.raw`
show := function(G, printed) Print("\n=== ", Size(G), "\n", printed); end;;
for G in [SymmetricGroup(4), SymmetricGroup([2,4,6]), AlternatingGroup(5), MathieuGroup(11), SL(2,4), GL(2,3), SL(2,9),
    SU(3,2), Sp(4,2), GU(2,3), SL(2, Integers mod 4), QuaternionGroup(IsMatrixGroup, 8), Group([[Z(65537)^32768]]),
    Group([[Z(3,4)^5]]), WreathProduct(Group((1,2)), Group((1,2,3))),
    Image(IsomorphismPermGroup(DihedralGroup(200)))] do
  show(G, G);
  show(G, String(G));
  show(G, GeneratorsOfGroup(G));
od;
for map in IrreducibleRepresentations(SL(2,5)){[2,4]} do show(Image(map), Image(map)); od;
for G in [Image(IsomorphismPcGroup(SL(2,3))), QuaternionGroup(32), CyclicGroup(12)] do
  show(G, GapInputPcGroup(G, "G"));
od;
show(SymmetricGroup(4), List(GeneratorsOfGroup(SymmetricGroup(4)), ListPerm));
for x in [Sqrt(2), Sqrt(-2), Sqrt(3), Sqrt(-15), EB(7), EC(7), EY(9)] do Print("\n=== 0\n", x); od;
`;

withTool('gap')('GAP', () => {
  it('prints groups that read back with their orders, and has our irrationalities', () => {
    const printouts = Array.from(gap(PRINTOUTS).matchAll(/^=== (\d+)\n([^]*?)(?=^===|$(?![^]))/gm));
    const groups = printouts.filter(([, order]) => order !== '0');
    expect(groups).toHaveLength(54);
    for (const [, order, text] of groups) expect(orderOf(text), text).toBe(Number(order));
    ['Sqrt(2)', 'Sqrt(-2)', 'ER(3)', 'EI(15)', 'EB(7)', 'EC(7)', 'EY(9)'].forEach((number, i) => {
      expect(orderOf(`Group([[(${printouts[groups.length + i][2]})/${number}]])`), number).toBe(1);
    });
  });

  it('gives a large irreducible module of M12, for which a small degree is found', () => {
    const text = gap(`G := Group(SmallGeneratingSet(MathieuGroup(12)));;
      modules := MTX.CompositionFactors(PermutationGModule(Action(G, Combinations([1..12], 2), OnSets), GF(3)));;
      Print(First(modules, m -> m.dimension = 54).generators);`);
    const { degree, generators } = readGroup(text);
    expect(degree).toBeLessThan(500);
    expect(Number(new PermutationGroup(degree, generators).order)).toBe(95040);
  });

  it('has the same Conway polynomials', () => {
    const fields = [[2, 2], [2, 6], [2, 12], [2, 16], [3, 2], [3, 6], [3, 10], [5, 4], [7, 3], [11, 2], [251, 2],
      [41, 1]];
    const printed = gap(`Print(List(${JSON.stringify(fields)}, f ->
      List(CoefficientsOfUnivariatePolynomial(ConwayPolynomial(f[1], f[2])), IntFFE)));`);
    expect(fields.map(([p, n]) => [...conwayPolynomial(p, n), 1])).toEqual(JSON.parse(printed));
  });
});
