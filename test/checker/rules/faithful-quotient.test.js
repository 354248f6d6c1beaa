import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (chi, character, on = 'Q12') => draft('Q12').quotient('Q12/Z')
  .step('witt', 2, { 3: [1, 2] }, {}, { on: 'Q12/Z' })
  .step('faithful-quotient', chi, { 3: [1, 2] }, { character }, { on, links: [0] });

it('passes bounds up', () => step(4, 2).isSharp());
it('needs a faithful η', () => step(1, 1).failsAtLast("the quotient's character is not faithful"));
it('needs the characters to agree', () => step(5, 2).failsAtLast('does not inflate'));
it('does not pass bounds down', () => step(2, 5, 'Q12/Z').failsAtLast('must be the link\'s "from"'));
