const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;
const DIGITS: number[] = Array.from({ length: 256 }, (_digit, code) => Number.parseInt(String.fromCharCode(code), 16));

/**
 * The bytes that `M%FCller` stands for. Node's own functions would take them for UTF-8.
 * `escaped` has one character for each byte.
 */
export function unescapeBytes(escaped: string, { plusIsSpace = false } = {}): Buffer {
  const bytes = Buffer.allocUnsafe(escaped.length);
  const digitAt = (at: number): number => DIGITS[escaped.charCodeAt(at)] ?? Number.NaN;
  let length = 0;
  for (let at = 0; at < escaped.length; at++) {
    const code = escaped.charCodeAt(at);
    const meant = code === PERCENT ? 16 * digitAt(at + 1) + digitAt(at + 2) : Number.NaN;
    if (Number.isNaN(meant)) bytes[length++] = plusIsSpace && code === PLUS ? SPACE : code;
    else {
      bytes[length++] = meant;
      at += 2;
    }
  }
  return bytes.subarray(0, length);
}
