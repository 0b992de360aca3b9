import { isIP } from 'node:net';
import type { Request, RequestHandler } from 'express';
import { ipKeyGenerator } from 'express-rate-limit';

/** Azure's gateways and IIS write `192.0.2.1:50123` or `[2001:db8::1]:50123`, with a new port for each connection. */
export function withoutPort(written: string): string {
  const candidates = [written, written.replace(/:\d+$/, '')].map((each) => each.replace(/^\[(.*)\]$/, '$1'));
  return candidates.find(isIP) ?? written;
}

/** Express compares each entry with `trustProxy`, so the ports must be gone before it reads the header. */
export const dropForwardedPorts: RequestHandler = ({ headers }, _response, next) => {
  const forwarded = headers['x-forwarded-for'];
  if (typeof forwarded === 'string') {
    headers['x-forwarded-for'] = forwarded
      .split(',')
      .map((entry) => withoutPort(entry.trim()))
      .join(', ');
  }
  next();
};

/** Whom a limit counts: an IPv4 address, or an IPv6 network. Where a proxy names no address, it is counted itself. */
export function clientOf({ ip = '', socket }: Request): string {
  return ipKeyGenerator(isIP(ip) ? ip : (socket.remoteAddress ?? ''));
}
