/** A fixed sequence of numbers below the bounds asked for (Park and Miller), so that one text gives one result. */
export function fixedRandom(): (bound: number) => number {
  let state = 20_261;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}
