import type { Form } from '../definition/form.ts';
import { originOf } from '../http/request/address.ts';
import { encoded } from '../site/routing/routing.ts';
import type { Screen } from './screen.ts';

/** The address that people are given. Without `baseUrl`, it has the host by which the admin has come. */
export function publicAddressOf(form: Form, { request, mountPath, services }: Screen): string {
  return originOf(request, services.settings) + mountPath + encoded(services.routing.addressOf(form));
}

export async function sendQrCode(screen: Screen): Promise<void> {
  const [form, { renderSVG }] = [await screen.form(), await import('uqr')];
  // The standard asks for a margin of four modules, without which print on a coloured poster cannot be scanned.
  screen.response.type('svg').send(renderSVG(publicAddressOf(form, screen), { ecc: 'M', border: 4 }));
}
