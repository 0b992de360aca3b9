import { unescapeBytes } from '../../files/percent-escapes.ts';
import { HttpError } from '../reply/http-error.ts';
import {
  type ByteString,
  CHARSET_FIELD,
  type Charset,
  charsetNamed,
  decodeByteString,
  formCharsetNamed,
  guessEncoding,
  isAscii,
  UNDECLARED,
} from './charset.ts';
import { parameterOf, quote } from './header-parameters.ts';
import type { PartHeaders } from './multipart-parser.ts';

/** `filename*=iso-8859-15'de'%A4.txt` names its own charset. */
function decodeExtended(parameter: string | undefined): string | undefined {
  const [, label, escaped] = /^([^']*)'[^']*'(.+)$/.exec(parameter ?? '') ?? [];
  if (!escaped) return undefined;
  return (charsetNamed(label) ?? UNDECLARED).decode(unescapeBytes(Buffer.from(escaped).toString('latin1')));
}

const escapeAll = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '%$&');

/**
 * Decodes the names and values of one multipart body. The parser under multer knows few charsets, replaces bytes that
 * do not fit, and drops a file whose name it cannot read. So it is left with UTF-8 names and undecoded values.
 */
export class PartDecoder {
  private partLabel?: string;
  /** The encodings in which text was read before anything had named a charset. */
  private readonly guesses: Set<string> = new Set();

  constructor(private formCharset: Charset | undefined) {}

  /** Rewrites the headers of the next part for the parser. Gives false for a part that has no name. */
  begin(headers: PartHeaders): boolean {
    const [type] = headers['content-type'] ?? [];
    this.partLabel = parameterOf(type, 'charset');
    if (type) headers['content-type'] = type.split(';', 1);

    const [given = ''] = headers['content-disposition'] ?? [];
    const disposition = this.decodeAsForm(given);
    const name = parameterOf(disposition, 'name');
    if (!name || !/^form-data\s*;/i.test(disposition)) return false;
    const file = decodeExtended(parameterOf(disposition, 'filename*')) ?? parameterOf(disposition, 'filename');
    const rewritten = `form-data; name=${quote(name)}${file ? `; filename*=utf-8''${escapeAll(file)}` : ''}`;
    headers['content-disposition'] = [Buffer.from(rewritten).toString('latin1')];
    return true;
  }

  /** The text of the part that began last. */
  textOf(name: string, bytes: ByteString): string {
    const own = charsetNamed(this.partLabel);
    const value = own ? decodeByteString(bytes, own) : this.decodeAsForm(bytes);
    if (name === CHARSET_FIELD && !this.formCharset) this.adopt(formCharsetNamed(value));
    return value;
  }

  private decodeAsForm(bytes: ByteString): string {
    if (isAscii(bytes)) return bytes;
    const buffer = Buffer.from(bytes, 'latin1');
    if (!this.formCharset) this.guesses.add(guessEncoding(buffer));
    return (this.formCharset ?? UNDECLARED).decode(buffer);
  }

  private adopt(charset: Charset | undefined): void {
    if (charset && [...this.guesses].some((guess) => guess !== charset.encoding))
      throw new HttpError(400, `\`${CHARSET_FIELD}\` must come before the fields that are in “${charset.name}”.`);
    this.formCharset = charset;
  }
}
