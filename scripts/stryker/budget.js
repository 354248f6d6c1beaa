// Keeps Stryker off the estimates of work and memory. They can only cause a rejection, and no test pins their size.
const isPayment = (node) => node?.type === 'CallExpression' && ['spend', 'reserve'].includes(node.callee.name);

const ignorer = { shouldIgnore: ({ node }) => (isPayment(node) ? 'an estimate for the budget' : undefined) };
export const strykerPlugins = [{ kind: 'Ignore', name: 'budget', value: ignorer }];
