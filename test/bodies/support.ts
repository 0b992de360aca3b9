import { fileURLToPath } from 'node:url';
import { serveForm } from '../support/server.ts';

const command = fileURLToPath(new URL('host-app.js', import.meta.url));

export const HOSTS = {
  'under serve': serveForm,
  'mounted in an app': (definition, options = {}) => serveForm(definition, { ...options, command }),
  'mounted behind body parsers': (definition, options = {}) =>
    serveForm(definition, { ...options, command, env: { ...options.env, HOST_PARSES: 'yes' } }),
};

export const MULTIPART = 'multipart/form-data; boundary=b';
export const URLENCODED = 'application/x-www-form-urlencoded';
export const JSON_TYPE = 'application/json';

/** Bodies are written with one character for each byte, such as `M\xfcller`. */
export const bytesOf = (text, encoding = 'utf8') => Buffer.from(text, encoding).toString('latin1');

export const part = (parameters, content, type?) =>
  `--b\r\nContent-Disposition: form-data; ${parameters}\r\n${type ? `Content-Type: ${type}\r\n` : ''}\r\n${content}\r\n`;

/** A multipart body that asks for Save. */
export const saving = (...parts) => `${part('name="_action"', 'save')}${parts.join('')}--b--\r\n`;

export const postBytes = (server, type, body, path = '/f') =>
  server.request(path, { method: 'POST', headers: { 'content-type': type }, body: Buffer.from(body, 'latin1') });
