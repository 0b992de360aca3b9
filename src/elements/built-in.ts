// The registry of built-in families: one line for each folder.

export { checkboxFamily } from './checkbox/index.ts';
export { checksumFamily } from './checksum/index.ts';
export { choiceFamily } from './choice/index.ts';
export { computedFamily } from './computed/index.ts';
export { contentFamily } from './content/index.ts';
export { countedFamily } from './counted/index.ts';
export { matrixFamily } from './matrix/index.ts';
export { momentFamily } from './moment/index.ts';
export { monthFamily } from './month/index.ts';
export { numberFamily } from './number/index.ts';
export { phoneFamily } from './phone/index.ts';
export { ratingFamily } from './rating/index.ts';
export { searchFamily } from './search/index.ts';
export { signatureFamily } from './signature/index.ts';
export { sorterFamily } from './sorter/index.ts';
export { specialFamily } from './special/index.ts';
export { textFamily } from './text/index.ts';
export { uploadFamily } from './upload/index.ts';
export { urlFamily } from './url/index.ts';
