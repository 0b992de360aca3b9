/** Who has sent a record, where the form knows that. */
export interface Sender {
  via: 'sign_in' | 'invitation' | 'key';
  /** A digest that stays the same when their name or address changes. */
  id: string;
  name?: string;
  email?: string;
}

export const describeSender = ({ name, email }: Pick<Sender, 'name' | 'email'>): string =>
  name && email && name !== email ? `${name} (${email})` : (name ?? email ?? '');

/** For exports and webhooks. */
export const senderAsData = (sender: Sender | undefined): object | undefined =>
  sender && { name: sender.name, email: sender.email, via: sender.via };

/** As JSON on one line. Some YAML readers end a comment at the escaped characters, or refuse them. */
export const formatSender = ({ name, email, via, id }: Sender): string =>
  JSON.stringify({ name, email, via, id }).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function parseSender(json: string): Sender | undefined {
  try {
    const { name, email, via, id } = JSON.parse(json);
    const areTexts = [via, id, name ?? '', email ?? ''].every((part) => typeof part === 'string');
    return areTexts ? { name, email, via, id } : undefined;
  } catch {
    return undefined;
  }
}
