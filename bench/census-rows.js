// The 5,744 groups of order 128 to 255, by the clock, on one core. No key has them, so the checker judges.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answers } from '../test/support/keys.js';
import { medians, schurcert } from './measure.js';
import { gap, weddergaSeconds } from './peers.js';

const WEDDERGA_STEP = 100;
/** A shared machine can halve its speed within a minute, so one turn each says little. */
const ROUNDS = 5;

function batch(ours, ...args) {
  const folder = mkdtempSync(join(ours.scratch, 'c'));
  return schurcert(['batch', ...args, '--jobs', '1', '--certificates', folder], { oneCore: true });
}

/** `--sample` takes a shard. */
function fromLibrary(ours, thinning = 1) {
  gap('');
  const shards = thinning * Math.max(1, Math.round(5744 / ours.sample));
  return batch(ours, '--orders', '128-255', '--shard', `1/${shards}`);
}

/** The run that gives the others their groups, and the answers that they must agree with. */
const firstRun = (ours) => ours.once('orders', () => fromLibrary(ours));

function agreeing(ours, run) {
  const answersOf = ({ lines }) => lines.map(({ characters }) => answers(characters));
  assert.deepEqual(answersOf(run), answersOf(firstRun(ours)));
  return run;
}

function fromPermutations(ours) {
  const input = ours.once('permutations', () => {
    const file = join(ours.scratch, 'census.jsonl');
    const lines = firstRun(ours).lines.map(({ name, certificate }) => {
      const { generators } = JSON.parse(readFileSync(certificate, 'utf8')).subjects[0].group;
      return `${JSON.stringify({ name, input: `Group(${generators.join(',')})` })}\n`;
    });
    writeFileSync(file, lines.join(''));
    return file;
  });
  return agreeing(ours, batch(ours, input));
}

function checked(ours, { lines }) {
  const options = ['--strict', '--complete', '--format', 'json', '--jobs', '1'];
  const files = lines.map(({ certificate }) => certificate);
  return agreeing(ours, schurcert(['check', ...options, ...files], { oneCore: true }));
}

/** Its time on every hundredth group, scaled to all of them. */
function wedderga(ours) {
  const { lines } = firstRun(ours);
  const sample = lines.filter((_, position) => position % WEDDERGA_STEP === 0);
  return (weddergaSeconds(sample) * lines.length) / sample.length;
}

/** The two rows share Wedderga's turns, which take longest. */
const besideWedderga = (name, work, atLeast) => ({
  name,
  work,
  peer: 'Wedderga',
  unit: 's',
  atLeast,
  measure(ours) {
    const [peer, census, orders] = ours.once('beside Wedderga', () =>
      medians(
        ROUNDS,
        () => wedderga(ours),
        () => fromPermutations(ours).wall,
        () => agreeing(ours, fromLibrary(ours)).wall,
      ),
    );
    return { peer, ours: { census, orders }[name] };
  },
});

export const CENSUS_ROWS = [
  besideWedderga('census', 'the groups of order 128 to 255, from permutations', 500),
  {
    name: 'check-census',
    work: 'checking those',
    peer: 'proving',
    unit: 's',
    atMost: 1,
    measure(ours) {
      let proved;
      const [proving, check] = medians(
        ROUNDS,
        () => (proved = fromPermutations(ours)).wall,
        () => checked(ours, proved).wall,
      );
      return { ours: check, peer: proving };
    },
  },
  besideWedderga('orders', '`batch --orders 128-255`, with GAP', 100),
  {
    name: 'orders-memory',
    work: 'the same: peak memory',
    peer: 'every fifth group',
    unit: 'MiB',
    atMost: 1.2,
    measure: (ours) => ({ ours: firstRun(ours).peak, peer: fromLibrary(ours, 5).peak }),
  },
];
