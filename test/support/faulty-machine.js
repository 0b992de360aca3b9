import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

/** For `node --import`: TEST_FAULT names what goes wrong in the process. */

const { fsync } = fs;
const { rename } = fs.promises;
const unsupported = () =>
  Object.assign(new Error('EINVAL: invalid argument, fsync'), { code: 'EINVAL', syscall: 'fsync' });

const FAULTS = {
  'folders cannot be flushed': () => {
    fs.fsync = (descriptor, done) =>
      fs.fstatSync(descriptor).isDirectory() ? done(unsupported()) : fsync(descriptor, done);
  },
  'uploads cannot be flushed': () => {
    fs.fsync = (descriptor, done) =>
      fs.fstatSync(descriptor).size === 12_345 ? done(unsupported()) : fsync(descriptor, done);
  },
  'storing has a bug': () => {
    fs.promises.rename = async (from, to) => (to.endsWith('values.yaml') ? from.noSuchMethod() : rename(from, to));
  },
};

FAULTS[process.env.TEST_FAULT]();
syncBuiltinESMExports();
