/** Begins the key of each draft in the browser's storage. It stands apart since loading `drafts.ts` adds listeners. */
export const DRAFT_PREFIX = 'formfolder:';
