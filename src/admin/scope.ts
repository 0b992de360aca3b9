import type { Form } from '../definition/form.ts';
import { hasForm, writesForm } from '../site/accounts/accounts.ts';
import type { Account } from '../site/accounts/users-file.ts';
import { type CatalogueEntry, isFormName } from '../site/catalogue.ts';
import type { Outbox, OutboxEntry } from '../storage/outbox.ts';
import { formsWithInvitations, isInvitationMail } from '../submission/guests/invitations.ts';
import { standInFor } from '../submission/records/as-sent.ts';
import type { Services } from '../submission/services.ts';

/** A form in the admin pages. `form` may be a stand-in, and is missing where the definition has only ever had errors. */
export interface FormInScope {
  name: string;
  entry?: CatalogueEntry;
  form?: Form;
}

/**
 * What someone in the office may see. This is the one place that decides it: the pages get their forms and their outbox
 * from here, and what is outside does not exist for them.
 */
export class Scope {
  readonly isAdmin: boolean;

  /** With no `accounts`, nothing is in it. */
  constructor(
    private readonly accounts: Account[],
    private readonly services: Services,
  ) {
    this.isAdmin = accounts.some(({ role }) => role === 'admin');
  }

  has(formName: string): boolean {
    return this.accounts.some((account) => hasForm(account, formName));
  }

  /** Whether there is any form whose answers they may read. */
  get readsAny(): boolean {
    return this.accounts.some(({ role, reads }) => role !== 'author' || reads?.length);
  }

  get writesAny(): boolean {
    return this.services.editor.isOn && this.accounts.some(({ role }) => role === 'admin' || role === 'author');
  }

  /** Whether they may use the editor on this form, which need not exist yet. It gives no right to its answers. */
  writes(formName: string): boolean {
    return this.writesAny && isFormName(formName) && this.accounts.some((account) => writesForm(account, formName));
  }

  /** An author's names for forms, in which `*` stands for anything. */
  get writablePatterns(): string[] {
    return this.accounts.flatMap(({ role, forms = [] }) => (role === 'author' ? forms : []));
  }

  writableForms(): CatalogueEntry[] {
    return this.writesAny ? this.services.catalogue.all().filter(({ name }) => this.writes(name)) : [];
  }

  async find(name: string): Promise<FormInScope | undefined> {
    const { services } = this;
    if (!this.has(name)) return undefined;
    const entry = services.catalogue.get(name);
    const form = entry?.form ?? (await standInFor(name, services, services.store));
    return entry || form ? { name, entry, form } : undefined;
  }

  /** The forms that have a definition, and then those that have only records. */
  async forms(): Promise<FormInScope[]> {
    const { catalogue, store } = this.services;
    const defined = catalogue.all().map(({ name }) => name);
    const forms: FormInScope[] = [];
    for (const name of new Set([...defined, ...(await store.formsWithRecords(catalogue.folderNames()))])) {
      const found = await this.find(name);
      if (found) forms.push(found);
    }
    return forms;
  }

  /** Invitations are an admin's to keep and to erase, and outlast their form. */
  async formsWithInvitations(): Promise<string[]> {
    return this.isAdmin ? formsWithInvitations(this.services.store) : [];
  }

  /** Whoever changes the outbox takes the ids from here first. */
  get outbox(): Pick<Outbox, 'list' | 'kept' | 'open'> {
    const { outbox } = this.services.store;
    // With the link in an invitation's mail, a reader could answer as that person.
    const isInside = (entry: OutboxEntry): boolean =>
      this.isAdmin || (this.has(entry.form) && !isInvitationMail(entry));
    return {
      list: async () => (await outbox.list()).filter(isInside),
      kept: async () => (await outbox.kept()).filter(isInside),
      async open(id) {
        const delivery = await outbox.open(id);
        return delivery && isInside(delivery.entry) ? delivery : undefined;
      },
    };
  }
}
