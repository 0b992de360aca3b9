function matches(form, { filters, filter_combinator: combinator }) {
  const wanted = Object.entries(filters ?? {}).flatMap(([key, values]) =>
    [values ?? []].flat().map((value) => [key, `${value}`]),
  );
  const has = ([key, value]) => Object.hasOwn(form.taxonomy, key) && form.taxonomy[key].includes(value);
  return combinator === 'or' && wanted.length ? wanted.some(has) : wanted.every(has);
}

/** @param {import('formfolder').Plugin} plugin */
export default function (plugin) {
  const pool = () => plugin.forms().filter((form) => form.listed && !form.closed && matches(form, plugin.settings));

  plugin.on('route', ({ request, target, settings, serve }) => {
    if (target || request.path.replace(/(.)\/$/, '$1') !== settings.route || !/^(GET|HEAD)$/.test(request.method))
      return;
    const forms = pool();
    if (forms.length) serve(forms[Math.floor(Math.random() * forms.length)].name);
  });

  plugin.command('pool', 'list the forms that it chooses from', () => {
    for (const { name } of pool()) console.log(name);
  });
}
