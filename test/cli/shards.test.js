import { describe, expect, it } from 'vitest';
import { withTool } from '../support/tools.js';
import { named, parseLines, scratch, smallGroups } from './support.js';

withTool('parallel')('shards under GNU parallel', () => {
  it('merge into the results and the certificates of a single run', () => {
    const input = `${smallGroups(20)}\nnot JSON\n${smallGroups(20)}`;
    const [single, sharded] = [scratch({ 'in.jsonl': input }), scratch({ 'in.jsonl': input })];
    const { stdout } = single.run('batch', 'in.jsonl', '--certificates', 'proofs');
    const shard = 'schurcert batch in.jsonl --certificates proofs --jobs 1 --shard {}/11 --out shard-{}.jsonl';
    sharded.shell(`seq 11 | parallel -j 2 ${shard}`);
    expect(parseLines(stdout)).toHaveLength(41);
    expect(sharded.shell('schurcert merge shard-*')).toMatchObject({ status: 1, stdout, stderr: '' });
    const contents = (folder) => folder.list('proofs').map((file) => [file, folder.read(`proofs/${file}`)]);
    expect(contents(sharded)).toEqual(contents(single));
  });
});

describe('merge', () => {
  it('takes empty shards, and refuses shards that are missing, repeated, unfinished or foreign', () => {
    const folder = scratch({ 'in.jsonl': named('C2', 'Q8'), 'other.jsonl': named('C3', 'Q8') });
    const shard = (out, index, ...more) => folder.run('batch', '--shard', `${index}/3`, '--out', out, ...more);
    for (const index of [1, 2, 3]) shard(String(index), index, 'in.jsonl');
    shard('foreign', 2, 'other.jsonl');
    shard('paper', 2, 'in.jsonl', '--rules', 'paper');
    folder.write('short', '');
    folder.write('short.journal', folder.read('2.journal'));
    expect(folder.run('merge', '3', '1', '2')).toMatchObject({
      status: 0,
      stdout: folder.run('batch', 'in.jsonl').stdout,
    });

    for (const [files, cause] of [
      ['1 3', 'shard 2/3 is missing'],
      ['1 2', 'shard 3/3 is missing'],
      ['1 2 2 3', 'shard 2/3 is given twice'],
      ['1 short 3', 'short is not finished'],
      ['1 foreign 3', 'different inputs'],
      ['1 paper 3', '--rules'],
    ]) {
      expect(folder.run('merge', ...files.split(' '))).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(cause),
      });
    }
  });
});
