/** A browser gets the working script or the plain form, which needs none: as a whole, and for each bundle. */

/** How long a bundle may take to arrive before its plain version stands in for it. */
export const PATIENCE_MS = 5000;

export function usePlainForm(cause: unknown): void {
  document.documentElement.classList.remove('ff-script');
  reportError(cause);
}

/** Switches between a bundle's plain and scripted version, by a class that the style sheet knows. */
export const plainSwitch =
  (className: string, element: Element = document.documentElement) =>
  (isPlain: boolean): unknown =>
    element.classList.toggle(className, isPlain);

/**
 * Starts a bundle once it has arrived. The page shows the scripted version meanwhile, so that nothing shifts.
 * It turns plain if the bundle is slow or fails, and back if a slow one arrives after all.
 */
export async function startBundle<Code>(
  arriving: Promise<Code>,
  setPlain: (isPlain: boolean) => unknown,
  start?: (code: Code) => unknown,
): Promise<void> {
  const timer = setTimeout(setPlain, PATIENCE_MS, true);
  try {
    const code = await arriving;
    setPlain(false);
    start?.(code);
  } catch (error) {
    setPlain(true);
    reportError(error);
  }
  clearTimeout(timer);
}
