import { randomUUID } from 'node:crypto';
import type { Request, Response } from 'express';
import type { Language } from '../definition/form.ts';
import { say } from '../engine/messages.ts';
import type { Place } from '../render/page.ts';
import { Refusal } from './refusal.ts';

/** One request to a form. */
export interface Visit extends Place {
  request: Request;
  response: Response;
  query: URLSearchParams;
}

/** Tells one page from another, so that a repeated Send is known for one. */
export const newToken = (): string => randomUUID();

export function unavailable({ messages }: Language, cause: string): Refusal {
  return Object.assign(new Refusal(503, say(messages, 'error_unavailable')), { cause });
}
