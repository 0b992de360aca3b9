// Loaded into each server and command that a test starts.
import { writeCoverage } from './record.js';

process.on('exit', writeCoverage);
// Sent in place of SIGKILL, which would leave no time to write.
process.on('SIGUSR2', () => {
  writeCoverage();
  process.kill(process.pid, 'SIGKILL');
});
