/** The columns of a version that lists are sorted and searched by. */
export interface SearchKeys {
  nameKey: string;
  tagKeys: string[];
  words: string;
}

/** Accents, and the vowel points of Hebrew and Arabic. The marks of Japanese or Hindi are spelling, and stay. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd\u05c1\u05c2]|[\u064b-\u065f]|\p{Default_Ignorable_Code_Point}/gu;

/** What Unicode does not take apart, as it is typed on a keyboard that lacks it. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ς: 'σ', '’': "'" };
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** A cursor holds the key. */
const NAME_KEY_LENGTH = 100;

/** Text as it is compared. Postgres cannot be asked, since what it knows of letters depends on its host's locale. */
export function fold(text: string): string {
  // By way of capitals, the dotless ı meets i.
  const bare = text.normalize('NFKD').replace(ACCENTS, '').toUpperCase().toLowerCase();
  return bare
    .replace(NOT_PLAIN, (letter) => PLAIN[letter])
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim();
}

export function searchKeysOf(text: { name: string; description: string; tags: readonly string[] }): SearchKeys {
  const { name, description, tags } = text;
  return {
    nameKey: [...fold(name)].slice(0, NAME_KEY_LENGTH).join(''),
    tagKeys: tags.map(fold),
    words: fold([name, ...tags, description].join(' ')),
  };
}
