/** Gives a function that shows a share from 0 to 1 on a terminal, and clears the line at 1. */
export function progressLine(label: string): (share: number) => void {
  let shown = -1;
  return (share) => {
    const percent = Math.floor(share * 100);
    if (!process.stderr.isTTY || percent === shown) return;
    shown = percent;
    process.stderr.write(`\r\x1b[K${share < 1 ? `${label} ${percent}%` : ''}`);
  };
}
