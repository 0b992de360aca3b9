import { expect, test } from 'vitest';
import { JQUERY_METHODS } from '../../src/definition/live/jquery-methods.ts';
import { button, control, press, visit } from '../support/browser.ts';
import { hostForm, hostSite } from '../support/hosted.ts';
import { makeSite, run } from '../support/server.ts';

const FORM = `
  form:
    person:
      type: fieldset
      children:
        name: {type: textinput, validation: {required: false}}
        phone: {type: textinput, validation: {required: false}}
    kind: {type: radioset, choices: [Cat, Dog], validation: {required: false}}
    breed: {type: textinput, visible: kind == 'Dog'}
    extras: {type: checklist, choices: [logo, motto], validation: {required: false}}
`;

async function open(live, files = {}) {
  const server = await hostForm(FORM, { files: { 'data/f/live.yaml': live, ...files } });
  expect((await run(server.site, ['check'])).stdout).toContain('no problems');
  const page = await visit(`${server.url}/f`);
  const html = () =>
    page
      .locator('#ff-preview')
      .evaluate((host) => host.shadowRoot.firstChild.innerHTML.replace(/ (target|rel)="[^"]*"/g, ''));
  return { page, html };
}

test('the preview is right with stored answers, and after a field is emptied or hidden', async () => {
  const live = `live_form_defaults: '<p id="live_person_name">Name</p><p id="live_phone"></p><p id="live_breed"></p>'`;
  const { page, html } = await open(live, {
    'data/f/values.yaml': 'person: {name: Ada, phone: "1"}\nkind: Dog\nbreed: Pug',
  });
  expect(await html()).toBe('<p id="live_person_name">Ada</p><p id="live_phone">1</p><p id="live_breed">Pug</p>');
  await control(page, 'person.name').fill('');
  await page.getByLabel('Cat').check();
  expect(await html()).toBe('<p id="live_person_name">Name</p><p id="live_phone">1</p><p id="live_breed"></p>');
});

test('text rules take code, subs, placeholders, rewrites and expressions, in whatever order they depend on each other', async () => {
  const { page, html } = await open(`
    live_form_defaults: <div id="card"></div>
    live_form_snippets:
      phone:
        code: <a id="call"></a><i id="digits"></i><b id="price"></b><u id="both"></u>
        subs:
          call: {attr: {href: '/(.*)/tel:$1/', title: "$('#name').val().toUpperCase()"}}
          digits: {html: '/\\D//'}
          price: 'Price: $5'
          both: {html: '{{person.name}} & co'}
      person.name:
        field_id: card
        code: <span id="phone"></span>
  `);
  await control(page, 'person.phone').fill('0-1-2');
  expect(await html()).toBe('<div id="card"></div>');
  await control(page, 'person.name').fill("O'Neil");
  expect(await html()).toBe(
    `<div id="card"><span id="phone"><a id="call" href="tel:0-1-2" title="O'NEIL">0-1-2</a><i id="digits">012</i><b id="price">Price: $5</b><u id="both">O'Neil &amp; co</u></span></div>`,
  );
});

test('choices take rules, and the parts of a rule run in their order, past one that throws', async () => {
  const { page, html } = await open(`
    live_form_defaults: <p id="kind"></p><p id="log"></p><p id="logo"></p><p id="line"></p>
    live_form_snippets:
      kind:
        Cat: Meow
        Dog:
          log: {fn.append: further}
          this.subs:
            inner: {fn.text: "$('#kind').val()", log: {fn.append: 'subs '}}
          this.action: "$('#log').append($('#inner').length + ' action '); missing()"
          fn.addClass: dog
          fn.find: '::'
          fn.css: {color: red}
          fn.html: <b id="inner"></b>
      extras:
        checked: {logo: Logo on}
        unchecked: {logo: Logo off}
        motto:
          true: {line: Motto on}
          false: {line: Motto off}
  `);
  await page.getByLabel('Dog').check();
  await page.getByLabel('logo').check();
  expect(await html()).toBe(
    '<p id="kind" class="dog" style="color: red;"><b id="inner">Dog</b></p><p id="log">1 action subs further</p><p id="logo">Logo on</p><p id="line">Motto off</p>',
  );
  await page.getByLabel('Cat').check();
  await page.getByLabel('logo').uncheck();
  await page.getByLabel('motto').check();
  expect(await html()).toBe('<p id="kind">Meow</p><p id="log"></p><p id="logo">Logo off</p><p id="line">Motto on</p>');
  await press(page, 'Send');
  expect(page.url()).toContain('_sent');
});

test('a rule from Grav makes a phone link, and an attribute that fails leaves the others', async () => {
  const { page, html } = await open(`
    live_form_defaults: <a id="live_phone"></a>
    live_form_snippets:
      phone:
        fn.attr:
          href: "'tel:+'+$('#phone').attr('data-dial-code')+$('#phone').cleanVal()"
          lang: "$('#phone').val().missing()"
          alt: a phone
          title: "$('#phone').cleanVal()"
  `);
  await control(page, 'person.phone').fill('+44 (20) 7946-0000');
  expect(await html()).toBe('<a id="live_phone" href="tel:+442079460000" alt="a phone" title="442079460000"></a>');
});

test('methods may begin with an underscore, and effects go straight to their end', async () => {
  const { page, html } = await open(`
    live_form_defaults: <p id="name"></p><p id="out">a</p><p id="in" style="display:none">b</p><p id="late">c</p><p id="_own"></p>
    live_form_snippets:
      name:
        _addClass: named
        _html: <b id="inner"></b>
        this.subs: {inner: {_text: '{{name}}', _css: {color: red}}}
        out: {fn.fadeOut: slow}
        in: {_slideDown: }
        late: {fn.delay: 5000, fn.animate: {opacity: 0.5}}
        _own: an id
  `);
  await control(page, 'person.name').fill('Ada');
  expect(await html()).toBe(
    '<p id="name" class="named"><b id="inner" style="color: red;">Ada</b></p><p id="out" style="display: none;">a</p><p id="in" style="">b</p><p id="late" style="opacity: 0.5;">c</p><p id="_own">an id</p>',
  );
});

test('check knows exactly the methods that the preview has', async () => {
  const { page, html } = await open(`
    live_form_defaults: <p id="name"></p>
    live_form_snippets:
      name:
        this.action: $('p').text(Object.keys($.fn).filter((key) => typeof $.fn[key] === 'function').join(' '))
  `);
  await control(page, 'person.name').fill('Ada');
  const methods = />(.*)</.exec(await html())[1].split(' ');
  expect(new Set(methods.filter((name) => !/^(constructor|init)$/.test(name)))).toEqual(JQUERY_METHODS);
});

test('markup in an answer never becomes an element, nor a javascript: address a link', async () => {
  const { page } = await open(`
    live_form_defaults: <p id="a"></p><p id="b"></p><p id="c"></p><p id="d"></p><p id="e"></p><p id="f"></p><a id="link">x</a>
    live_form_snippets:
      name:
        a: {fn.html: "$('#name').val()"}
        b: <span title={{name}}>{{name}}</span>
        c: {fn.html: /(.+)/$1/}
        d: {fn.append: "$('#name')[0].value"}
        this.action: "$('#e').html($('#name').prop('value'))"
        f: {fn.html: "'<a href=\\"' + $('#name').val() + '\\">' + $('#name').val() + '</a>'"}
        link: {fn.attr: {href: '{{name}}'}}
  `);
  for (const answer of [
    '<b>bold</b> <img src=x onerror=alert(1)>',
    '" style="color:red" x=&lt;',
    ' JaVaScript:alert(1)',
  ]) {
    await control(page, 'person.name').fill(answer);
    expect(await page.locator('#ff-preview').locator('b,img,[style],[onerror],[href*="script:" i]').count()).toBe(0);
    for (const id of 'abcf')
      expect((await page.locator(`#ff-preview #${id}`).textContent()).trim()).toBe(answer.trim());
  }
});

test('an answer in a parameter is encoded, and a plain path is no rewrite', async () => {
  const { page, html } = await open(`
    live_form_defaults: <p id="name"></p><a id="terms"></a>
    live_form_snippets:
      name:
        code: <a href="mailto:a@example.org?subject={{name}}">{{name}}</a>
        terms: {fn.attr: {href: /docs/terms/}}
  `);
  await control(page, 'person.name').fill('Q&A #1');
  expect(await html()).toMatch(/subject=Q%26A%20%231">Q&amp;A #1<.*href="http:[^"]*\/docs\/terms\/"/);
});

test('the signature example is copied as rich text and as HTML, and only it loads jQuery', async () => {
  const server = await hostSite(makeSite().copy('data'));
  const page = await visit(`${server.url}/signature`, { permissions: ['clipboard-read'] });
  await page.getByLabel('Phone').fill('+44 (20) 7946');
  const copied = (type) =>
    page.evaluate(async (wanted) => (await (await navigator.clipboard.read())[0].getType(wanted)).text(), type);
  await button(page, 'Copy as rich text').click();
  expect([await copied('text/html'), await copied('text/plain')]).toEqual([
    expect.stringContaining('href="tel:+44207946"'),
    expect.not.stringContaining('<'),
  ]);
  await button(page, 'Copy as HTML').click();
  expect(await copied('text/plain')).toMatch(/^<table.*\+44 \(20\) 7946/s);
  expect((await server.get('/contact')).text).not.toContain('/_assets/live-');
});

test('check reports the mistakes of live.yaml with their lines, and the form is served all the same', async () => {
  const live = `
    live_form_defaults: <p id="live_name"></p>
    live_form_snippets:
      nmae: x
      kind:
        Dgo: x
      breed: x
      phone: {field_id: live_name, fn.fadeOutt: , _nothing: 1, fn.text: "$('#name').vall()"}
      name:
        fn.html: '{{nobody}}'
        fn.text: "$('#name'.val()"
        this.action: |
          let a = 1;
          let b = ;
  `;
  const server = await hostForm(FORM, { files: { 'data/f/live.yaml': live } });
  const { status, stdout } = await run(server.site, ['check', '--json']);
  const expected = [
    [3, 'names no field'],
    [5, 'neither a choice'],
    [6, 'No element'],
    [7, 'no method `fadeOutt`'],
    [7, 'no method `nothing`'],
    [7, 'no method `vall`'],
    [9, 'names no field'],
    [10, 'cannot be read'],
    [13, 'cannot be read'],
  ];
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    expected.map(([line, words]) => ({ file: 'data/f/live.yaml', line, message: expect.stringContaining(words) })),
  ]);
  expect(await (await visit(`${server.url}/f`)).locator('#ff-preview #live_name').count()).toBe(1);
});
