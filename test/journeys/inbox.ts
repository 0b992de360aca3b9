import { expect, test } from 'vitest';
import { ADMIN, sentRecord } from '../support/admin.ts';
import { hostForm } from '../support/hosted.ts';

const FORM =
  'meta: {storage: individual}\nform: {name: {type: textinput}, town: {type: radioset, choices: [North, South]}}';

export function inbox({ connect }) {
  test('the office copies an address, filters the list, and sets the status of all that it ticks', async () => {
    const towns = ['North', 'South', 'North'];
    const files = Object.assign(
      {},
      ...towns.map((town, index) => sentRecord(index + 1, `name: P${index}\ntown: ${town}`)),
    );
    const { tab, url } = await connect(await hostForm(FORM, { files, env: ADMIN }));
    await tab.goto(`${url}/_admin`);
    await tab.typeInto('#password', ADMIN.FORMFOLDER_ADMIN_PASSWORD);
    await tab.submit('Sign in');
    await tab.click('button|Copy');
    await tab.shows('button|Copied');
    await tab.leaveBy(() => tab.click('a|3 new'));
    await tab.click('summary|Filters');
    await tab.click('[name="is.town"][value="North"]');
    await tab.submit('Apply filters');
    await tab.click('[name="scope"][value="all"]');
    await tab.click('input|Tick all');
    expect(await tab.values('[name="scope"]:checked')).toEqual(['ticked']);
    await tab.onAll('select[name="status"]', ([select]) => {
      select.value = 'Done';
    });
    await tab.submit('Set status');
    expect(await tab.texts('.ff-statuses a')).toEqual(['All 3', 'New 1', 'In progress 0', 'Done 2']);
    await tab.click('button|Options');
    await tab.shows('button|Download');
  });
}
