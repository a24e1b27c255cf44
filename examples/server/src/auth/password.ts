import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

const KEY_BYTES = 32;
const COST = { N: 2 ** 14, r: 8, p: 5 };

function derive(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize(), salt, KEY_BYTES, COST, (error, key) => {
      if (error) reject(error);
      else resolve(key);
    });
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return `${salt}:${(await derive(password, salt)).toString('hex')}`;
}

/** Does the same work when there is no hash, so that an unknown email is not refused faster. */
export async function verifyPassword(password: string, hash?: string | null): Promise<boolean> {
  const [salt, expected] = (hash ?? ':').split(':');
  const key = await derive(password, salt);
  return expected !== '' && timingSafeEqual(key, Buffer.from(expected, 'hex'));
}
