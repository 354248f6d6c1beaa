/** A rule that also tells `count` of each of its inferences, so that a test can see which cases it reached. */
export function watched(rule, count) {
  return {
    ...rule,
    *apply(goal) {
      for (const inference of rule.apply(goal)) {
        count(inference, goal);
        yield inference;
      }
    },
  };
}
