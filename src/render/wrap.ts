/** Breaks a paragraph at its spaces. A word that is longer than the width gets a line to itself. */
export function wrapLines(text: string, width: number, firstIndent: string, indent = firstIndent): string {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    if (lines.length > 0 && lines.at(-1)!.length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push((lines.length === 0 ? firstIndent : indent) + word);
  }
  return lines.join('\n');
}
