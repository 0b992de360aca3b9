import { DomUtils, parseDocument } from 'htmlparser2';

/** A page as a browser without scripts uses it, for tests that need no browser. */

const isOn = ({ attribs }, name) => name in attribs;

function valuesOf(control) {
  const { type, value = '' } = control.attribs;
  if (control.name === 'textarea') return [DomUtils.textContent(control).replace(/^\n/, '')];
  if (control.name === 'select') {
    const options = DomUtils.getElementsByTagName('option', control);
    const chosen = options.filter((option) => isOn(option, 'selected'));
    return (chosen.length || isOn(control, 'multiple') ? chosen : options.slice(0, 1)).map(
      ({ attribs }) => attribs.value,
    );
  }
  return type === 'file' || (/radio|checkbox/.test(type) && !isOn(control, 'checked')) ? [] : [value];
}

/** With a space around each element that does not stand within a line. */
function spaced(node) {
  const text = node.data ?? (node.name === 'script' ? '' : node.children.map(spaced).join(''));
  return !node.name || /^(span|strong|b)$/.test(node.name) ? text : ` ${text} `;
}

function isInTemplate(element) {
  return Boolean(element) && (element.name === 'template' || isInTemplate(element.parent));
}

async function pageOf(server, reply) {
  const { status, location, text } = reply;
  if (status === 303 && location.startsWith('/')) return openPlain(server, location);
  const document = parseDocument(text);
  const find = (test) => DomUtils.findAll((element) => !isInTemplate(element) && test(element), document.children);
  const words = (element) => spaced(element).replace(/\s+/g, ' ').trim();
  const withClass = (name) => find(({ attribs }) => attribs.class?.split(' ').includes(name));
  const [notice] = find(({ attribs }) => attribs.id === 'ff-notice');
  const controls = find(
    (each) => /^(input|select|textarea)$/.test(each.name) && each.attribs.name && !isOn(each, 'disabled'),
  );
  const entries = controls.flatMap((control) => valuesOf(control).map((value) => [control.attribs.name, value]));
  const inNotice = (tag) => (notice ? DomUtils.getElementsByTagName(tag, notice).map(words) : []);
  const [open] = withClass('is-active');
  const post = async (address, answers, button) => {
    const kept = entries.filter(([name]) => !(name in answers));
    return pageOf(server, await server.post(address, [...kept, ...Object.entries(answers), button]));
  };
  return {
    ...reply,
    entries,
    words: words(find(({ name }) => name === 'main')[0] ?? document),
    notice: notice && (inNotice('h2')[0] ?? words(notice)),
    pagesWithErrors: inNotice('h3'),
    errors: inNotice('li'),
    step: open && words(DomUtils.getElementsByTagName('p', open)[0]),
    offersSend: !find((element) => isOn(element, 'data-withholds-send')).length,
    focus: find((element) => isOn(element, 'autofocus')).map(({ attribs }) => attribs.id ?? attribs.value)[0],
    link: find(({ attribs }) => attribs.id === 'ff-link')[0]?.attribs.value.replace(server.url, ''),
    value: (name) =>
      entries
        .filter(([each]) => each === name)
        .map(([, value]) => value)
        .join(),
    language: find(({ name }) => name === 'html')[0]?.attribs.lang,
    /** Enters `answers`, and presses the button of the language with this name. */
    async switchTo(name, answers = {}) {
      const [{ attribs }] = find((each) => isOn(each, 'formaction') && words(each) === name);
      return post(attribs.formaction, answers, [attribs.name, attribs.value]);
    },
    /** Enters `answers`, and presses the button with this `_action`. */
    async press(action, answers = {}) {
      const button = action === 'Enter' ? ['_enter', ''] : ['_action', action];
      const [form] = find(({ name }) => name === 'form');
      return post(form.attribs.action, answers, button);
    },
  };
}

export const openPlain = async (server, address) => pageOf(server, await server.get(address));
