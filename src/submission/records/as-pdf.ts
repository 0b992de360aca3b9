import type { Form } from '../../definition/form.ts';
import { pdfContentOf } from '../../pdf/content.ts';
import { type MadePdf, makePdf } from '../../pdf/make.ts';
import type { Site } from '../../site/site.ts';
import type { Store } from '../../storage/store.ts';
import type { FoundRecord } from './archive.ts';
import { viewRecord } from './as-sent.ts';
import { referenceOf } from './private-link.ts';

export async function pdfOfRecord(present: Form, found: FoundRecord, site: Site, store: Store): Promise<MadePdf> {
  const { submission, record } = found;
  const { form, contents, leftovers, lacksVersion, files } = await viewRecord(present, found, site, store);
  const content = pdfContentOf(
    { ...form, logo: present.logo },
    {
      contents,
      leftovers,
      reference: submission && referenceOf(submission.hash),
      moment: submission?.sentAt ?? Math.round(record?.savedAt ?? Date.now()),
      isSent: submission?.sentAt !== undefined,
      note: lacksVersion ? 'copy_lacks_version' : submission && !submission.sentAt ? 'pdf_draft' : undefined,
    },
  );
  return makePdf(content, async (key) => files.get(key)?.content, site);
}
