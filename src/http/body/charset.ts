import { isUtf8 } from 'node:buffer';
import { iconv } from '../../files/decode.ts';
import { HttpError } from '../reply/http-error.ts';

/** Turns a body's bytes into text. No byte is ever replaced: what cannot be read is refused. */
export interface Charset {
  /** As the sender wrote it, for messages. */
  name: string;
  /** The same for the usual spellings of one charset. */
  encoding: string;
  /** Whether ASCII bytes stand for themselves, as they do not in UTF-16. */
  extendsAscii: boolean;
  decode(bytes: Buffer): string;
}

/** The field in which a browser names the charset of its post. */
export const CHARSET_FIELD = '_charset_';

const LONGEST_NAME = 40;
/** iconv-lite knows these too. The first three are not charsets, and HTML forbids the other two. */
const UNWANTED = /^(base64|hex|binary|cesu8)$|utf7/;
const ASCII: string = String.fromCharCode(...Array(128).keys());

function decodeExactly(bytes: Buffer, encoding: string): string | undefined {
  const text = iconv().decode(bytes, encoding);
  return /[\ufffd\p{Cs}]/u.test(text) ? undefined : text;
}

function refuseText(name: string): never {
  throw new HttpError(400, `The request names the charset “${name}”, but has text that is not in that charset.`);
}

/** Programs that name no charset and do not send UTF-8 nearly always send that of Western Windows. */
export const guessEncoding = (bytes: Buffer): string => (isUtf8(bytes) ? 'utf8' : 'windows1252');

export const UNDECLARED: Charset = {
  name: 'utf-8',
  encoding: 'utf8',
  extendsAscii: true,
  decode(bytes) {
    const encoding = guessEncoding(bytes);
    const text = encoding === 'utf8' ? bytes.toString() : decodeExactly(bytes, encoding);
    if (text === undefined) throw new HttpError(400, 'The request has text that is not UTF-8, and names no charset.');
    return text;
  },
};

function fromTables(name: string, encoding: string): Charset {
  const { encodingExists, encode, decode } = iconv();
  if (!encodingExists(encoding) || UNWANTED.test(encoding))
    throw new HttpError(415, `The charset “${name}” is not supported. Post UTF-8.`);
  // iconv-lite drops an unfinished last character of UTF-16 or UTF-32 without a sign.
  const unitSize = encode('aa', encoding).length - encode('a', encoding).length;
  return {
    name,
    encoding,
    extendsAscii: decode(Buffer.from(ASCII), encoding) === ASCII,
    decode: (bytes) => (bytes.length % unitSize ? undefined : decodeExactly(bytes, encoding)) ?? refuseText(name),
  };
}

/** Gives nothing where no charset is named. ASCII counts as none, since it says nothing about any other byte. */
export function charsetNamed(label: string | undefined): Charset | undefined {
  const name = label?.trim().slice(0, LONGEST_NAME);
  if (!name) return undefined;
  const encoding = name.toLowerCase().replace(/:\d{4}$|[^a-z\d]/g, '');
  if (encoding === 'usascii' || encoding === 'ascii') return undefined;
  if (encoding === 'utf8')
    return {
      name,
      encoding,
      extendsAscii: true,
      decode: (bytes) => (isUtf8(bytes) ? bytes.toString() : refuseText(name)),
    };
  // As in browsers, since senders that say ISO-8859-1 also send the € and the quotes that Windows added to it.
  return fromTables(name, /^(iso88591|latin1|l1|cp1252)$/.test(encoding) ? 'windows1252' : encoding);
}

/** The charset of a whole form, whose names and separators must be ASCII. */
export function formCharsetNamed(label: string | undefined): Charset | undefined {
  const charset = charsetNamed(label);
  if (charset?.extendsAscii === false)
    throw new HttpError(415, `The charset “${charset.name}” is not supported for a whole form. Post UTF-8.`);
  return charset;
}

/** Text with one character for each byte, as headers and parsers give it. */
export type ByteString = string;

export const isAscii = (bytes: ByteString): boolean => !/[\x80-\xff]/.test(bytes);

export const decodeByteString = (bytes: ByteString, charset: Charset): string =>
  charset.extendsAscii && isAscii(bytes) ? bytes : charset.decode(Buffer.from(bytes, 'latin1'));
