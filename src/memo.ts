/** Caches a function of an object, for as long as that object lives. */
export function memo<Owner extends object, Result>(compute: (owner: Owner) => Result): (owner: Owner) => Result {
  const results = new WeakMap<Owner, Result>();
  return (owner) => {
    if (!results.has(owner)) results.set(owner, compute(owner));
    return results.get(owner) as Result;
  };
}

/** Caches a function of an object and a key, such as a table and a prime. */
export function memoBy<Owner extends object, Key, Result>(
  compute: (owner: Owner, key: Key) => Result,
): (owner: Owner, key: Key) => Result {
  const resultsOf = memo<Owner, Map<Key, Result>>(() => new Map());
  return (owner, key) => {
    const results = resultsOf(owner);
    if (!results.has(key)) results.set(key, compute(owner, key));
    return results.get(key) as Result;
  };
}
