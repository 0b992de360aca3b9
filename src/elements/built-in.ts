// The registry of built-in families: one line for each folder.

export { choiceFamily } from './choice/index.ts';
export { computedFamily } from './computed/index.ts';
export { contentFamily } from './content/index.ts';
export { momentFamily } from './moment/index.ts';
export { numberFamily } from './number/index.ts';
export { signatureFamily } from './signature/index.ts';
export { sorterFamily } from './sorter/index.ts';
export { textFamily } from './text/index.ts';
export { uploadFamily } from './upload/index.ts';
