/** What UTF-8 makes of a Latin letter with an accent, a dash or a quotation mark, when it is read as Windows-1252. */
const MISREAD_UTF_8 = /[ÂÃ][\u00a0-\u00bf]|â€|^ï»¿/;
/** Control characters, the five bytes that Windows-1252 leaves out, and the runs of accents that other scripts turn into. */
const NOT_WESTERN = /[^\P{Cc}\t\n\f\r]|[À-ÿ]{5}|(?<![a-z])[À-ÿ]{3,}(?![a-z])/iu;

/**
 * A text file's content, in UTF-8, in UTF-16 of either byte order, or in Windows-1252. Undefined if it is in none, as
 * when it is damaged UTF-8, or in the code page of another script.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return encoding === 'utf-8' ? decodeWestern(bytes) : undefined;
  }
}

/** Without a byte-order mark, UTF-16 still shows in the zero half of its first, plain character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decodeWestern(bytes: Uint8Array): string | undefined {
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses its dashes, quotation marks and euro sign.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return MISREAD_UTF_8.test(text) || NOT_WESTERN.test(text) ? undefined : text;
}
