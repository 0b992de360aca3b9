import { expect, test } from 'vitest';
import { greetingName } from '../../../src/delivery/mail/settings.ts';
import { causeOf } from '../../../src/delivery/mail/smtp-faults.ts';
import { readRetryAfter } from '../../../src/delivery/webhook.ts';
import { withJitter } from '../../../src/delivery/worker.ts';

const CODES = { 'MAIL FROM': 'EENVELOPE', 'RCPT TO': 'EENVELOPE', DATA: 'EMESSAGE', AUTH: 'EAUTH', CONN: 'EPROTOCOL' };

test.each([
  ['DATA', '451 4.3.0 Try again later', 'passing'],
  ['CONN', '432 4.3.2 Concurrent connections limit exceeded', 'passing'],
  ['DATA', '550 5.4.5 Daily user sending limit exceeded', 'quota'],
  ['MAIL FROM', '550 5.4.5 Daily SMTP relay limit exceeded for user', 'quota'],
  ['DATA', '554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException', 'quota'],
  ['DATA', '554 Throttling failure: Daily message quota exceeded', 'quota'],
  ['RCPT TO', '550 Domain example.org has exceeded the max emails per hour', 'quota'],
  ['AUTH', '535 5.7.8 Username and password not accepted', 'settings'],
  ['CONN', '554 No service for you', 'settings'],
  ['MAIL FROM', '553 No', 'settings'],
  ['RCPT TO', '553 5.7.1 <forms@example.org>: Sender address rejected: not owned by user', 'settings'],
  ['RCPT TO', '554 5.7.1 <office@example.org>: Relay access denied', 'settings'],
  ['RCPT TO', "553 sorry, that domain isn't in my list of allowed rcpthosts", 'settings'],
  ['RCPT TO', '504 5.5.2 <box>: Helo command rejected: need fully-qualified hostname', 'settings'],
  ['DATA', '554 5.2.252 SendAsDenied; not allowed to send as forms@example.org', 'settings'],
  ['DATA', '554 Message rejected: Email address is not verified', 'settings'],
  ['DATA', '552 5.3.4 Message size exceeds fixed limit', 'size'],
  ['DATA', '552 No', 'size'],
  ['DATA', '554 5.2.270 Message size exceeds maximum size limit', 'size'],
  ['DATA', '552 5.7.0 Blocked because its content presents a potential security issue', 'content'],
  ['DATA', '554 5.7.1 Virus found', 'content'],
  ['DATA', '550 5.7.1 Message looks like spam', 'content'],
  ['RCPT TO', '550 5.1.1 <gone@example.org>: User unknown in relay recipient table', 'final'],
  ['RCPT TO', '552 5.2.2 Mailbox is full, over quota', 'final'],
  ['RCPT TO', '550 <quota.relay.size@example.org> is not welcome', 'final'],
  ['RCPT TO', '553 5.1.3 Bad recipient address syntax', 'final'],
  ['DATA', '554 No', 'final'],
])('after %s, the reply “%s” has the cause %s', (command, response, cause) => {
  expect(causeOf({ command, response, code: CODES[command], responseCode: Number.parseInt(response, 10) })).toBe(cause);
});

test.each([
  ['web1.example.net', 'https://forms.example.org', 'a@example.com', 'web1.example.net'],
  ['web1', 'https://forms.example.org/x', 'a@example.com', 'forms.example.org'],
  ['web1.local', 'http://192.0.2.1:8181', 'Forms <a@example.com>', 'example.com'],
  ['web1', undefined, 'a@münchen.example', 'xn--mnchen-3ya.example'],
  ['web1', 'http://[::1]', 'formfolder@localhost', undefined],
])('the machine %s with the address %s and the sender %s greets as %s', (machine, baseUrl, sender, name) => {
  expect(greetingName(baseUrl, sender, machine)).toBe(name);
});

test.each([
  ['120', 120],
  [' 5 ', 5],
  ['Thu, 01 Jan 2026 00:10:00 GMT', 600],
  ['99999999999', 86_400],
  ['Wed, 31 Dec 2025 00:00:00 GMT', undefined],
  ['0', undefined],
  ['-5', undefined],
  ['soon 2030', undefined],
  [undefined, undefined],
])('Retry-After: %s is a wait of %s seconds', (header, seconds) => {
  const now = Date.UTC(2026, 0, 1);
  expect(readRetryAfter(header, now)).toBe(seconds && now + seconds * 1000);
});

test('waits are spread by up to a quarter each way', () => {
  const waits = Array.from({ length: 1000 }, () => withJitter(1000));
  expect(Math.min(...waits)).toSatisfy((shortest) => shortest >= 750 && shortest < 800);
  expect(Math.max(...waits)).toSatisfy((longest) => longest > 1200 && longest <= 1250);
});
