/** The letters that Unicode does not take apart into a plain letter and an accent. */
const SPELLINGS: Partial<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/**
 * A text in lower case and with no accents, to sort and search by. It is stored beside the text,
 * because SQLite knows the case of ASCII alone, and PostgreSQL goes by the database's locale.
 */
export function textKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? letter)
    .normalize('NFC');
}
