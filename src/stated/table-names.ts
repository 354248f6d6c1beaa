/** The ATLAS's spellings and other usual ones, in lower case, each with the spelling of GAP's library. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(3\.)?(?:fi?24'|fi?24\+|f3\+)/, '$1f3+'],
  [/^(3\.)?fi24$/, '$1f3+.2'],
  [/\bo'n\b/, 'on'],
  [/\bhj\b/, 'j2'],
  [/^(?:monster|f1)$/, 'm'],
  [/^(2\.)?(?:babymonster|bm|f2\+?)$/, '$1b'],
  [/^co0$/, '2.co1'],
  [/:2(i?)$/, '.2$1'],
  // Unger, after Feit, marks the variant that is not in the ATLAS with an i.
  [/^(.*\.2)i$/, 'isoclinic($1)'],
];

/** What a name may stand for in GAP's library, in lower case: itself first. */
export function librarySpellings(name: string): string[] {
  const typed = name.trim().toLowerCase();
  const plain = typed.normalize('NFKC').replace(/[\s_{}]/g, '').replace(/[’′]/g, "'").replace(/[·⋅]/g, '.');
  const respelt = SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), plain);
  return [...new Set([typed, respelt])];
}
