import { extname } from 'node:path';
import type { Attachment } from '../../engine/model.ts';
import { toAttachment } from '../../engine/names.ts';
import { COUNT_MESSAGES, COUNT_RULES, checkOrder, optional } from '../common.ts';
import { defineElement, type Family, type Input, storedList } from '../element.ts';
import { listOf, size, text } from '../options.ts';
import { PICTURE_ENDING, storedPath, ticketOf } from './attachment.ts';
import { otherSpellingsOf, readEndings } from './endings.ts';
import uploadValue, { formatSize, type UploadRules } from './value.ts';

const uploadInput: Input<UploadRules> = {
  load(stored, _field, { path, foreign }) {
    // Text that is no file name was typed into a field that had this id before.
    if (!foreign && typeof stored === 'string' && /\S/.test(stored) && !/\.\w{1,10}$/.test(stored)) return undefined;
    const files = storedList(stored).flatMap((entry, index): Attachment[] => {
      if (typeof entry === 'object') return entry ? [toAttachment(entry)] : [];
      // formserver 1 stored only the name, and kept the file under the field's path.
      const file = `${entry}`.trim();
      return file ? [{ file, size: 0, path: `${path}_${index}${extname(file)}` }] : [];
    });
    return { values: [], files };
  },
  store: ({ raw }) => raw.files?.map((upload) => ({ file: upload.file, path: storedPath(upload), size: upload.size })),
  view: ({ raw, node }, { locale }) => ({
    sizeLimit: formatSize(node.rules.filesize, locale),
    endings: node.rules.fileext,
    files: (raw.files ?? []).map((upload) => ({
      ...upload,
      token: ticketOf(upload),
      sizeText: formatSize(upload.size, locale),
      isPicture: PICTURE_ENDING.test(upload.key ?? ''),
    })),
  }),
  act: ({ raw }, _verb, position) => ({
    raw: { values: [], files: raw.files?.filter((_file, index) => index !== position) },
  }),
  operandType: () => 'list',
  files: { capacity: ({ rules }) => rules.filesize },
};

export const uploadFamily: Family = {
  name: 'upload',
  value: uploadValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  messages: [
    ...COUNT_MESSAGES,
    'error_fileext',
    'error_filesize',
    'error_file_empty',
    'upload_folder',
    'upload_unreadable',
    'upload_error',
    'upload_done',
    'upload_waiting',
    'removed',
    'button_upload',
    'button_upload_replace',
  ],
  types: [
    defineElement({
      name: 'upload',
      description: 'One or more files.',
      template: 'upload',
      whenMissing: 'error_required_file',
      options: {},
      validation: {
        ...COUNT_RULES,
        filesize: optional(size, 'The most that all of the files may take together, such as 2MB.'),
        fileext: optional(listOf(text), 'The endings allowed, such as jpg, pdf.'),
      },
      compile({ validation: { min, max, filesize, fileext } }, compiler) {
        const endings = readEndings(fileext ?? []);
        checkOrder({ min, max }, compiler);
        const { uploadSize, uploadCount } = compiler.limits;
        return {
          rules: {
            min,
            max: Math.min(max ?? uploadCount, uploadCount),
            filesize: filesize ?? uploadSize,
            ...(endings.length && { fileext: endings, otherEndings: otherSpellingsOf(endings) }),
          },
        };
      },
      input: uploadInput,
    }),
  ],
};
