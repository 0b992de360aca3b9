import type { Socket } from 'node:net';

/** Waits for the other side to close a socket that we have ended, but no longer than `patience`. Gives the fault, if it broke off. */
export function untilClosed(socket: Socket, patience: number): Promise<Error | undefined> {
  if (socket.destroyed) return Promise.resolve(socket.errored ?? undefined);
  return new Promise((resolve) => {
    const deadline = setTimeout(() => socket.destroy(), patience);
    socket.on('error', () => undefined);
    socket.once('close', () => {
      clearTimeout(deadline);
      resolve(socket.errored ?? undefined);
    });
  });
}
