// The peers' times are GAP's own CPU times for the one call. Its start-up and its reading of the input are left out.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { timed } from './measure.js';

/** A row cannot be measured on this machine. */
export class Unavailable extends Error {}

export function gap(program) {
  try {
    const options = ['-q', '-b', '-A', '-r', '-o', '16g', '--quitonbreak'];
    return timed(
      process.env.SCHURCERT_GAP ?? 'gap',
      options,
      `SetPrintFormattingStatus("*stdout*", false);\n${program}\nQUIT;\n`,
    );
  } catch (error) {
    throw error.code === 'ENOENT' ? new Unavailable('GAP is not installed') : error;
  }
}

/** GAP's own methods consult these. */
const LIBRARIES = 'for name in ["smallgrp", "transgrp", "primgrp"] do LoadPackage(name, false); od;';

/** Times a GAP function on each group, and holds the length of each list that it returns to `expected`. */
function timeEach(setUp, call, groups, expected) {
  const measure = `Measure := function(G) local start, result;
    start := Runtime(); result := (${call})(G); Print("@ ", Runtime() - start, " ", Length(result), "\\n"); end;;`;
  const { stdout } = gap([LIBRARIES, setUp, measure, ...groups.map((group) => `Measure(${group});`)].join('\n'));
  const results = [...stdout.matchAll(/^@ (\d+) (\d+)$/gm)];
  const wrong = groups.findIndex((_, position) => Number(results[position]?.[2]) !== expected[position]);
  if (wrong >= 0) throw new Error(`the peer has no answer, or a wrong one, for ${groups[wrong].slice(0, 60)}`);
  return results.reduce((sum, [, milliseconds]) => sum + Number(milliseconds), 0) / 1000;
}

export function irrSeconds(key) {
  const classes = key.map(({ characters }) => characters.reduce((sum, { fieldDegree }) => sum + fieldDegree, 0));
  return timeEach(
    '',
    'Irr',
    key.map(({ input }) => input),
    classes,
  );
}

/** Wedderga gets the groups as GAP's library has them, by their names, as its users would give them. */
export function wedderga() {
  const folder = process.env.SCHURCERT_WEDDERGA;
  if (!folder) throw new Unavailable('SCHURCERT_WEDDERGA does not name a folder with Wedderga');
  if (!existsSync(join(folder, 'PackageInfo.g'))) throw new Unavailable('SCHURCERT_WEDDERGA has no PackageInfo.g');
  const setUp = `SetPackagePath("wedderga", ${JSON.stringify(resolve(folder))});
    if LoadPackage("wedderga") = fail then Error("cannot load Wedderga"); fi;`;
  const call = 'G -> WedderburnDecompositionWithDivAlgParts(GroupRing(Rationals, G))';
  return (key) =>
    timeEach(
      setUp,
      call,
      key.map(({ name }) => name),
      key.map(({ characters }) => characters.length),
    );
}

export function monsterSeconds() {
  const { stdout, wall } = gap('LoadPackage("ctbllib");; Print(Length(Irr(CharacterTable("M"))), "\\n");');
  if (stdout.trim() !== '194') throw new Error(`GAP did not load the Monster's table: ${stdout}`);
  return wall;
}
