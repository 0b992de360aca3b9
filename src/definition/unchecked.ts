import { duration } from '../elements/options.ts';
import { entryOf, offsetOf } from '../files/options.ts';
import { Report } from '../files/report.ts';
import { readYaml, type Yaml } from '../files/yaml.ts';

/** Looks something up in a definition without compiling it. Its mistakes are for the compiler to report. */

const read = (bytes: Buffer, report: Report): Yaml | undefined =>
  readYaml(bytes, report, { size: 4 * bytes.length + 4 * 1024 ** 2, depth: 500, lenient: true });

export function retentionWrittenIn(bytes: Buffer): number | undefined {
  const written = entryOf(entryOf(read(bytes, new Report('')), 'meta')?.value, 'retention')?.value;
  return written?.kind === 'text' ? duration.safeParse(written.text).data : undefined;
}

/** Gives a function that finds an element's offset by its path, and gives `report` the file's text. */
export function elementFinder(bytes: Buffer, report: Report): (path: string) => number {
  const scratch = new Report('');
  const document = read(bytes, scratch);
  report.text = scratch.text;
  const stepsTo = (path: string): string[] => (path ? path.split('.') : []).flatMap((id) => ['children', id]).slice(1);
  return (path) => (document ? offsetOf(document, ['form', ...stepsTo(path)], 0) : 0);
}
