export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  severity: 'error' | 'warning';
  message: string;
  hint?: string;
  /** The line of the file that it is about. */
  source: string;
}

export type SourcePosition = Pick<Diagnostic, 'file' | 'line' | 'column' | 'source'>;

/** Collects what is wrong with one file. Positions are given as offsets into `text`. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  hasErrors = false;
  private source = '';
  private lineStarts?: number[];
  private readonly seen: Set<string> = new Set();
  private readonly overruledLines: Set<number> = new Set();

  /** With `secret`, lines are not quoted: they may hold answers or passwords. */
  constructor(
    readonly file: string,
    private readonly secret = false,
  ) {}

  get text(): string {
    return this.source;
  }

  set text(text: string) {
    this.source = text;
    this.lineStarts = undefined;
  }

  error(at: number, message: string, hint?: string): void {
    this.hasErrors = true;
    this.add('error', at, message, hint);
  }

  /** An error at a line that later checks take for harmless. Their warning that it "is ignored" would contradict it. */
  overrule(at: number, message: string, hint?: string): void {
    this.error(at, message, hint);
    this.overruledLines.add(this.lineAt(at));
  }

  warn(at: number, message: string, hint?: string): void {
    if (!this.overruledLines.has(this.lineAt(at))) this.add('warning', at, message, hint);
  }

  /** Takes over what another reading of the same file has found, at the places of which nothing like it is known yet. */
  adopt({ diagnostics }: Report): void {
    const placeOf = ({ severity, line, column }: Diagnostic): string => `${severity} ${line} ${column}`;
    const known = new Set(this.diagnostics.map(placeOf));
    for (const diagnostic of diagnostics) {
      const isOverruled = diagnostic.severity === 'warning' && this.overruledLines.has(diagnostic.line);
      if (isOverruled || known.has(placeOf(diagnostic))) continue;
      this.diagnostics.push(diagnostic);
      this.hasErrors ||= diagnostic.severity === 'error';
    }
  }

  lineAt(offset: number): number {
    this.lineStarts ??= [0, ...Array.from(this.source.matchAll(/\n/g), (match) => match.index + 1)];
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  locate(at: number): SourcePosition {
    const line = this.lineAt(at);
    const start = this.lineStarts?.[line - 1] ?? 0;
    const written = this.source.slice(start, start + 300).split('\n')[0] as string;
    const source = this.secret ? '' : written.replace(/\b(pas+wo?r?\w{1,2}|secret)(["']?\s*:).*/i, '$1$2 …');
    return { file: this.file, line, column: at - start + 1, source };
  }

  sorted(): Diagnostic[] {
    return this.diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  private add(severity: Diagnostic['severity'], at: number, message: string, hint?: string): void {
    // An anchor that is used twice would otherwise have its problems told twice.
    const identity = `${at} ${message}`;
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    const { file, line, column, source } = this.locate(at);
    this.diagnostics.push({ file, line, column, severity, message, hint, source });
  }
}

/** One line, for a log. */
export function formatDiagnostic({ file, line, column, message, hint }: Diagnostic): string {
  return `${file}:${line}:${column}: ${message}${hint ? ` ${hint}` : ''}`;
}

/** A fault whose message is written for the person who runs the server, and needs no stack trace. */
export class PlainError extends Error {}

/** A command was given wrong arguments, and ends with status 2. */
export class UsageError extends PlainError {}
