// A pasted session has prompts, and the system's replies between them.

export type System = 'GAP' | 'Magma' | 'Sage' | 'OSCAR';

/** The system that the text's own syntax points to. It settles the names on which systems differ. */
export function systemOf(text: string): System | undefined {
  const code = text.replace(/#.*/g, '');
  if (/^[ \t]*gap>|;;|\bIs(Perm|Pc|Fp)Group\b/m.test(code)) return 'GAP';
  if (/^[ \t]*sage:/m.test(code)) return 'Sage';
  if (/julia>|@[a-z]|(?<![.\w])[a-z]+_group\(/.test(code)) return 'OSCAR';
  if (/^[ \t]*> |> ?:=|\b(sub|quo|PermutationGroup|MatrixGroup) ?<|\bGrp[A-Z]|Magma/.test(code)) return 'Magma';
  if (code.includes(':=')) return /\/\/|\/\*/.test(code) ? 'Magma' : undefined;
  return /^[ \t]*[\w.<>,]+ ?= ?[A-Za-z]/m.test(code) ? 'Sage' : undefined;
}

const PROMPT = /^[ \t]*(?:gap>|brk>|sage:|julia>|>>>|\.{3,4}:?(?= ))/;

const blank = (text: string): string => ' '.repeat(text.length);

function openBrackets(line: string): number {
  return line.replace(/[^([]/g, '').length - line.replace(/[^)\]]/g, '').length;
}

/** Blanks the prompts and the replies, so that offsets stay as they were. */
export function withoutPrompts(text: string): { text: string; hadReplies: boolean } {
  const needsSemicolon = /^[ \t]*gap>/m.test(text) || /^\s*> /.test(text);
  if (!needsSemicolon && !/sage:|julia>|>>>/.test(text)) return { text, hadReplies: false };
  let [prompted, mayReply, hadReplies, open] = [false, false, false, 0];
  const lines = text.split('\n').map((line) => {
    const prompt = (PROMPT.exec(line) ?? (needsSemicolon ? /^[ \t]*>(?= |$)/.exec(line) : null))?.[0] ?? '';
    const code = line.slice(prompt.length).replace(needsSemicolon ? /#.*|\/\/.*/ : /#.*/, '').trim();
    const isStatement = needsSemicolon ? /^[\w<>, ]+:=|;$/.test(code) : /^[\w.<>, ]+=/.test(code);
    if (prompt === '' && mayReply && !isStatement) {
      hadReplies ||= code !== '';
      return blank(line);
    }
    open += openBrackets(code);
    // Sage prints nothing after an assignment, nor GAP after two semicolons.
    const isSilent = code.endsWith(';;') || (prompt.endsWith(':') && isStatement && !/;./.test(code));
    prompted ||= prompt !== '';
    if (code !== '') mayReply = prompted && open <= 0 && !isSilent && (!needsSemicolon || code.endsWith(';'));
    return blank(prompt) + line.slice(prompt.length);
  });
  return { text: lines.join('\n'), hadReplies };
}
