import { createHmac } from 'node:crypto';
import type { Form } from '../../definition/form.ts';
import type { Elements } from '../../elements/registry.ts';
import { formatSize } from '../../elements/upload/value.ts';
import type { Node, Problem } from '../../engine/model.ts';
import { type NoRoom, type Quota, quotaOf } from '../../storage/quota.ts';
import type { Services } from '../services.ts';

/** What `limits.pendingUploads` means for one visitor of one form. */

function mostBytesIn(node: Node, elements: Elements): number {
  if (node.readonly) return 0;
  if (node.kind === 'group') return node.children.reduce((sum, child) => sum + mostBytesIn(child, elements), 0);
  if (node.kind === 'clone') return node.max * mostBytesIn(node.row, elements) || 0;
  return node.kind === 'field' ? (elements.inputOf(node).files?.capacity(node) ?? 0) : 0;
}

export function quotaFor(client: string, form: Form, { store, settings, elements, log }: Services): Quota {
  // No visitor's address is kept in the clear.
  const digest = createHmac('sha256', store.secret).update(`uploads ${client}`).digest('hex');
  return {
    ...quotaOf(`from-${digest.slice(0, 16)}`, settings.limits.pendingUploads, mostBytesIn(form.root, elements)),
    onGivenWay: (count) =>
      log.warn({ count }, 'Uploads that were not sent were deleted to make room (limits.pendingUploads).'),
  };
}

export function noRoomFor(file: string, { limit }: NoRoom, quota: Quota, { language }: Form): Problem {
  return limit === 'forHolder'
    ? { code: 'limit_pending', file, limit: formatSize(quota.waiting.forHolder, language.locale) }
    : { code: 'limit_all_pending', file, limit: formatSize(quota.total, language.locale) };
}
