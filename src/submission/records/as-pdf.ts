import type { Form } from '../../definition/form.ts';
import { pdfContentOf } from '../../pdf/content.ts';
import { type MadePdf, makePdf } from '../../pdf/make.ts';
import type { Site } from '../../site/site.ts';
import { describeSender } from '../../storage/sender.ts';
import type { Store } from '../../storage/store.ts';
import type { FoundRecord } from './archive.ts';
import { type RecordView, viewRecord } from './as-sent.ts';
import { referenceOf } from './private-link.ts';

function noteOn({ ending, lacksVersion }: RecordView, { submission }: FoundRecord): string | undefined {
  if (ending) return ending.kind === 'withdrawn' ? 'pdf_withdrawn' : 'pdf_replaced';
  if (lacksVersion) return 'copy_lacks_version';
  return submission && !submission.sentAt ? 'pdf_draft' : undefined;
}

export async function pdfOfRecord(present: Form, found: FoundRecord, site: Site, store: Store): Promise<MadePdf> {
  const { submission, record } = found;
  const view = await viewRecord(present, found, site, store);
  const { form, contents, leftovers, files, changedAt } = view;
  const content = pdfContentOf(
    { ...form, logo: present.logo },
    {
      contents,
      leftovers,
      reference: submission && referenceOf(submission.hash),
      changedAt,
      usedLanguage: view.usedLanguage,
      sentBy: submission?.sentAt && record?.sender ? describeSender(record.sender) : undefined,
      moment: submission?.sentAt ?? Math.round(record?.savedAt ?? Date.now()),
      isSent: submission?.sentAt !== undefined,
      note: noteOn(view, found),
    },
  );
  return makePdf(content, async (key) => files.get(key)?.content, site);
}
