import type { Locale } from '../../engine/model.ts';

/** The number of the one month whose name begins so, or 0. */
export function monthNamed(start: string, { months }: Locale): number {
  const [only = 0, other] = new Set(months.flatMap((name, index) => (name.startsWith(start) ? (index % 12) + 1 : [])));
  return other ? 0 : only;
}

/** Spanish and Portuguese write `4 de marzo de 2026`. */
export const withoutParticles = (text: string): string => text.toLowerCase().replace(/ del? /g, ' ');
