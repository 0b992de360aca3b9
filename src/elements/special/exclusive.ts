import type { SpecialChoices } from './other.ts';

/** After `picked` was chosen among `chosen`, gives those that cannot stay beside it. */
export const displacedBy = (picked: string, chosen: string[], { exclusive = [] }: SpecialChoices): string[] =>
  chosen.filter((value) => value !== picked && (exclusive.includes(picked) || exclusive.includes(value)));
