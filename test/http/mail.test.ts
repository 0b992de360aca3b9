import { simpleParser } from 'mailparser';
import { expect, test } from 'vitest';
import { serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const FORM = `
  meta:
    title: Booking
    email: {recipients: [office@example.org, desk@example.org], subject: 'Booking by {{guest.name}}', cc: guest.email, reply_to: guest.email}
  form:
    guest:
      type: fieldset
      label: Guest
      children:
        name: {type: textinput, label: Name}
        email: {type: email, label: Email}
        children: {type: numberinput, label: Children}
        ages: {type: textinput, label: Their ages, visible: guest.children > 0}
        diet: {type: checklist, label: Diet, choices: ['**No** nuts', Vegan]}
    rooms:
      type: table
      label: Room
      repeat: 2
      children:
        width: {type: numberinput, label: Width, suffix: m}
    cars:
      type: clone
      label: Car
      children:
        plate: {type: textinput, label: Plate}
    order: {type: sorter, label: Order, checkboxes: true, items: [Swim, Walk, Rest]}
    files: {type: upload, label: Files, validation: {required: false}}
`;

const ANSWERS = {
  'guest.name': 'Zoë',
  'guest.email': 'zoe@example.org',
  'guest.children': '0',
  'guest.ages': 'secret',
  'guest.diet': '**No** nuts',
  'rooms.COL1.width': '3',
  'rooms.COL2.width': '4',
  'cars[0].plate': 'AB 1',
  'cars[1].plate': 'CD 2',
  '_order.order': ['Rest', 'Swim', 'Walk'],
  order: ['Rest', 'Walk'],
  _action: 'send',
};

async function sent(answers) {
  const smtp = await startSmtp();
  const server = await serveForm(FORM, { env: { SMTP_URL: smtp.url } });
  expect((await server.post('/f', answers)).status).toBe(303);
  return smtp.mail();
}

test('the mail reads like the form', async () => {
  const mail = await sent(ANSWERS);
  expect(mail.subject).toBe('Booking by Zoë');
  expect(mail.recipients).toEqual(['office@example.org', 'desk@example.org', 'zoe@example.org']);
  expect(mail.replyTo.text).toBe('zoe@example.org');
  expect(mail.text.replace(/^Sent .*\n/m, '').trim()).toBe(`Booking

Guest
=====
Name: Zoë
Email: zoe@example.org
Children: 0
Diet: No nuts

Room
====
      | Room 1 | Room 2
------+--------+-------
Width | 3 m    | 4 m

Car 1
=====
Plate: AB 1

Car 2
=====
Plate: CD 2

Order:
  1. Rest
  2. Walk
Files: (no answer)`);
  const html = mail.html.replace(/ (style|scope)="[^"]*"|\n/g, '');
  expect(html).toContain('<h2>Guest</h2>');
  expect(html).toContain('<tr><th>Children</th><td>0</td></tr>');
  expect(html).toContain('<th>Room 1</th><th>Room 2</th></tr><tr><th>Width</th><td>3 m</td><td>4 m</td>');
  expect(html).toContain('<h2>Car 2</h2>');
  expect(html).not.toMatch(/secret|Their ages|Swim/);
});

test('uploads are attached under their own names, namesakes too', async () => {
  const files = [
    ['one', 'image.jpg'],
    ['two', 'image.jpg'],
    ['two', 'image.jpg'],
    ['pdf', 'Übersicht 履歴書.pdf'],
  ];
  const mail = await sent({ ...ANSWERS, files: files.map(([content, name]) => new File([content], name)) });
  expect(mail.attachments.map(({ content, filename }) => [content.toString(), filename])).toEqual(files);
});

test('with no SMTP set, mail is written to var/mail and start-up says so', async () => {
  const server = await serveForm(FORM);
  await server.post('/f', ANSWERS);
  const mails = () => server.site.list('var/mail').filter((name) => name.endsWith('.eml'));
  await expect.poll(mails).toHaveLength(1);
  expect((await simpleParser(server.site.read(mails()[0]))).subject).toBe('Booking by Zoë');
  expect(server.log()).toContain('mail is written to');
});

test('a mail server that is down costs the sender nothing', async () => {
  const { port, url, close } = await startSmtp();
  await close();
  const server = await serveForm(FORM, { env: { SMTP_URL: url } });
  expect((await server.post('/f', ANSWERS)).status).toBe(303);
  await expect.poll(server.log).toContain('Nothing is listening');
  expect((await (await startSmtp({ port })).mail()).subject).toBe('Booking by Zoë');
});
