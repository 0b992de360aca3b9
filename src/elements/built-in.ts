// The registry of built-in families: one line for each folder.

export { choice } from './choice/index.ts';
export { computed } from './computed/index.ts';
export { content } from './content/index.ts';
export { moment } from './moment/index.ts';
export { number } from './number/index.ts';
export { signature } from './signature/index.ts';
export { sorter } from './sorter/index.ts';
export { text } from './text/index.ts';
export { upload } from './upload/index.ts';
