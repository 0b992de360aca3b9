import { expect, test } from 'vitest';
import { decodeDataUrl } from '../../../src/submission/uploads/data-url.ts';

test.each([
  ['data:text/plain;base64,Wm/Dqw==', 'Zoë'],
  ['DATA:;BASE64,Wm_D\nqw', 'Zoë'],
  ['data:,Zo%C3%AB', 'Zoë'],
  ['data:text/plain;charset=utf-8,Zoë, 100% a+b', 'Zoë, 100% a+b'],
  ['data:,', ''],
  ['data:;base64,a!b', undefined],
  ['data:text/plain', undefined],
  ['https://example.org/a,b', undefined],
])('the data URL %j holds %j', (url, text) => {
  expect(decodeDataUrl(url)?.toString()).toBe(text);
});
