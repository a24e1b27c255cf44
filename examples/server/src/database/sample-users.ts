import { User } from '../users/user.entity';

const COLOURS = [
  'Amber',
  'Cobalt',
  'Crimson',
  'Golden',
  'Indigo',
  'Ochre',
  'Silver',
  'Teal',
  'Umber',
];
const ANIMALS = ['Falcon', 'Otter', 'Gecko', 'Narwhal', 'Badger'];
const DAY_MS = 86_400_000;

/** Rows for the users table. They have no password, so nobody can sign in as one of them. */
export function sampleUsers(now: number): Pick<User, 'name' | 'email' | 'createdAt'>[] {
  const names = ANIMALS.flatMap((animal) => COLOURS.map((colour) => `${colour} ${animal}`));
  return names.map((name, index) => ({
    name,
    email: `${name.toLowerCase().replace(' ', '.')}@example.com`,
    createdAt: new Date(now - (names.length - index) * DAY_MS),
  }));
}
