import { createHash, scryptSync } from 'node:crypto';
import { stringify } from 'yaml';

export const PASSWORD = 'correct horse battery';

const unpadded = (bytes) => bytes.toString('base64').replace(/=+$/, '');
const salt = Buffer.from('sixteen bytes ok');

/** Made apart from the product's code, and cheap, so that a sign-in takes no time. */
export const PASSWORD_HASH = `$scrypt$ln=10,r=8,p=1$${unpadded(salt)}$${unpadded(scryptSync(PASSWORD, salt, 32, { N: 1024 }))}`;

export const KEY = 'ffk_the-key-of-the-tests';
export const KEY_HASH = `sha256:${createHash('sha256').update(KEY).digest('hex')}`;

export const usersFile = (users) => ({ 'conf/users.yaml': stringify({ users }) });
