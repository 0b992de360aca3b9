import type { Form } from '../../definition/form.ts';
import type { Problem } from '../../engine/model.ts';
import type { Limits } from '../../site/settings.ts';
import type { Posted } from '../../submission/entries/page-reader.ts';
import { tooLarge, tooMany } from './bytes.ts';

const LONGEST_NAME = 2000;
/** These do not count against `limits.fields`, since they come last in a page and are needed to show it again. */
const CONTROL = /^_(action|enter|base|token|reviewed|proof)$/;

/** The fields of a multipart or urlencoded body. Past a limit it keeps what it has, and names the limit. */
export class PostedForm implements Posted {
  readonly values: Posted['values'] = new Map();
  readonly files: Posted['files'] = new Map();
  readonly refusals: Posted['refusals'] = new Map();
  readonly strayFiles: Posted['strayFiles'] = new Map();
  exceeded?: Problem;
  private count = 0;
  private size = 0;

  constructor(
    private readonly limits: Limits,
    private readonly form: Pick<Form, 'language'>,
  ) {}

  first(name: string): string | undefined {
    return this.values.get(name)?.[0];
  }

  /** Whether there is so much that reading on is not worth the time. */
  get isFlooded(): boolean {
    return this.count > 2 * this.limits.fields + 10;
  }

  /** Counts one more value, and says whether there is room for it. */
  admit(name: string, size: number): boolean {
    const { limits } = this;
    const isRoutine = CONTROL.test(name) && !this.values.has(name);
    if (!isRoutine && ++this.count > limits.fields) this.exceeded ??= tooMany(limits);
    else if (this.size + size > limits.bodySize) this.exceeded ??= tooLarge(limits, this.form.language.locale);
    else {
      this.size += size;
      return name.length <= LONGEST_NAME;
    }
    return false;
  }

  noteStrayFile(name: string, file: string): void {
    this.strayFiles.set(name, [...(this.strayFiles.get(name) ?? []), file]);
  }

  add(name: string, value: string, isCut = false): void {
    if (!this.admit(name, isCut ? Number.POSITIVE_INFINITY : name.length + Buffer.byteLength(value))) return;
    if (!this.values.get(name)?.push(value)) this.values.set(name, [value]);
  }
}
