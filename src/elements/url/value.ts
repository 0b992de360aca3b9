import type { Reading, ValueType } from '../../engine/model.ts';
import { checkText, type TextRules, typedText } from '../text/value.ts';

/** A colon before digits begins a port, as in `example.org:8080`. */
const SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+([/?#]|$))/i;
/** A name with an ending, or an IP address written in full. A browser would take `1.2` for one too. */
const HOST =
  /^https?:\/\/(([\p{L}\p{M}\p{N}_-]+\.)+\p{L}[\p{L}\p{M}\d-]+\.?|(\d{1,3}\.){3}\d{1,3}|\[[\da-f:]+\])(:\d+)?([/?#]|$)/iu;
const LONGEST = 8000;

/** The address as it was typed, with `https://` before it if it has no such beginning. */
function readAddress(text: string): string | undefined {
  if (text.length > LONGEST || /[\s\p{C}\\<>"]/u.test(text)) return undefined;
  const address = SCHEME.test(text) ? text.replace(SCHEME, (scheme) => scheme.toLowerCase()) : `https://${text}`;
  try {
    return HOST.test(address) && new URL(address) ? address : undefined;
  } catch {
    return undefined;
  }
}

const urlValue: ValueType<TextRules, string> = {
  read(raw, rules, surroundings): Reading<string> {
    const text = typedText(raw);
    if (!text) return {};
    const address = readAddress(text);
    if (!address) return { value: text, problem: { code: 'error_url' } };
    return {
      value: surroundings.frozen ? text : address,
      operand: address,
      problem: checkText(address, rules, surroundings),
    };
  },
  lines: (text) => [text],
};

export default urlValue;
