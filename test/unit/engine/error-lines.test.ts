import { expect, test } from 'vitest';
import { errorLine } from '../../../src/engine/messages.ts';

test.each([
  ['Name', 'Name: Answer this.'],
  ['Name:', 'Name: Answer this.'],
  ['Who are you?', 'Who are you? Answer this.'],
  ['I agree.', 'I agree. Answer this.'],
  ['Count me in!', 'Count me in! Answer this.'],
  ['I agree. (Person 2)', 'I agree. (Person 2): Answer this.'],
])('the list of errors has the label %j as %j', (label, line) => {
  expect(errorLine(label, 'Answer this.')).toBe(line);
});
