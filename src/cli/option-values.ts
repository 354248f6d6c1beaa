// Readers of the values of flags. Commander puts the flag and the value in front of each message.
import { InvalidArgumentError } from 'commander';
import type { Shard } from './batch/entries.js';

function expect(condition: boolean, what: string): void {
  if (!condition) throw new InvalidArgumentError(`Expected ${what}.`);
}

export function integerFrom(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    expect(/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most, `a whole number ${range}`);
    return Number(text);
  };
}

export function bigPositive(text: string): bigint {
  expect(/^0*[1-9]\d*$/.test(text), 'a whole number of at least 1');
  return BigInt(text);
}

export function seconds(text: string): number {
  expect(/^\d*\.?\d+$/.test(text) && Number(text) > 0, 'a number of seconds above 0');
  return Number(text);
}

const LONGEST_LIST = 100_000;

/** Such as `1-63,96`. A flag that is given again adds to its list, and a number counts once. */
export function numberList(text: string, earlier: readonly number[] = []): number[] {
  const numbers = new Set(earlier);
  for (const part of text.split(',')) {
    const [, first, last = first] = /^\s*(\d{1,15})(?:(?:-|\.\.)(\d{1,15}))?\s*$/.exec(part) ?? [];
    expect(Number(first) >= 1 && Number(first) <= Number(last), 'numbers from 1 and ranges, such as 1-5,8');
    expect(numbers.size + Number(last) - Number(first) < LONGEST_LIST, `at most ${LONGEST_LIST} numbers`);
    for (let number = Number(first); number <= Number(last); number++) numbers.add(number);
  }
  return [...numbers];
}

export function shard(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  expect(index >= 1 && index <= count, 'I/N with I from 1 to N, such as 2/8');
  return { index, count };
}
