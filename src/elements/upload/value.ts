import type { Attachment, Locale, Problem, Reading, ValueType } from '../../engine/model.ts';
import { checkCount, formatNumber, type Range } from '../number/decimal.ts';

export interface UploadRules extends Range {
  /** Bytes, for all of the field's files together. */
  filesize: number;
  /** The endings as the author wrote them, and the other spellings of those. */
  fileext?: string[];
  otherEndings?: string[];
}

export const SIZE_UNITS: readonly string[] = ['B', 'KB', 'MB', 'GB'];

export function formatSize(bytes: number, locale: Locale): string {
  const unit = Math.max(
    0,
    SIZE_UNITS.findLastIndex((_name, power) => bytes >= 1024 ** power),
  );
  return `${formatNumber(Number((bytes / 1024 ** unit).toFixed(1)), locale)} ${SIZE_UNITS[unit]}`;
}

export function checkEnding(file: string, { fileext, otherEndings = [] }: Partial<UploadRules>): Problem | undefined {
  if (!fileext || [...fileext, ...otherEndings].some((ending) => file.toLowerCase().endsWith(`.${ending}`)))
    return undefined;
  return { code: 'error_fileext', file, limit: fileext.join(', ') };
}

export function checkFiles(files: Attachment[], rules: UploadRules, locale: Locale): Problem | undefined {
  const { filesize } = rules;
  let total = 0;
  for (const { file, size } of files) {
    const problem = checkEnding(file, rules) ?? (size ? undefined : { code: 'error_file_empty', file });
    if (problem) return problem;
    total += size;
    if (total > filesize) return { code: 'error_filesize', file, limit: formatSize(filesize, locale) };
  }
  return checkCount(files.length, { max: rules.max });
}

const uploadValue: ValueType<UploadRules, Attachment[]> = {
  read({ files }, rules, { locale }): Reading<Attachment[]> {
    if (!files?.length) return {};
    const problem = checkFiles(files, rules, locale) ?? checkCount(files.length, rules);
    return { value: files, operand: files.map(({ file }) => file), problem };
  },
};

export default uploadValue;
