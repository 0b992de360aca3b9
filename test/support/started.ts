/** Waits for the words by which a server says, on its standard error, that it is ready. */
export const untilLogged = (child, words) =>
  new Promise((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.includes(words)) resolve(undefined);
    });
    child.on('close', () => reject(new Error(`${child.spawnfile} ended: ${log}`)));
  });
