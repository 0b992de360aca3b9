import { connect } from 'node:net';

/** A lean HTTP load on loopback, so that the server and not the client is what is measured. */

const CONNECTIONS = 32;

export const get = (path, moreHeaders = '') =>
  `GET ${path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip, br\r\n${moreHeaders}\r\n`;

export const post = (path, body, type = 'application/x-www-form-urlencoded') =>
  `POST ${path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip, br\r\nContent-Type: ${type}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

let serial = Date.now();

function drive(port, request, status, until) {
  return new Promise((resolve, reject) => {
    const socket = connect(port, '127.0.0.1').setNoDelay();
    let [answered, missing] = [0, 0];
    const next = () => {
      if (performance.now() < until) return socket.write(request(serial++));
      socket.destroy();
      resolve(answered);
    };
    socket.on('connect', next).on('error', reject);
    socket.on('data', (chunk) => {
      if (!missing) {
        const head = chunk.latin1Slice(0, chunk.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith(`HTTP/1.1 ${status}`)) return socket.destroy(new Error(`Expected ${status}, got ${head}`));
        missing = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 5);
      }
      missing -= chunk.length;
      if (missing > 0) return;
      [answered, missing] = [answered + 1, 0];
      next();
    });
  });
}

/** Requests a second. `request` is given a number that it has never had. */
export async function rate({ port, request, status }, seconds) {
  const start = performance.now();
  const counts = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => drive(port, request, status, start + seconds * 1000)),
  );
  return (1000 * counts.reduce((sum, count) => sum + count)) / (performance.now() - start);
}
