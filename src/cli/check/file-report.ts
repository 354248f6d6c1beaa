import type { Report } from '../../checker/index.js';
import { oneLine } from '../io/print.js';
import { STATUS, type Status } from '../status.js';

export type FileReport = { readonly file: string } & Report;

export interface ReportFlags {
  readonly strict?: boolean;
  readonly format?: string;
}

export function rejection(file: string, reason: string): FileReport {
  return { file, verdict: 'rejected', assumptions: [], error: { step: null, reason } };
}

export function statusOfReport({ verdict }: Report, { strict }: ReportFlags): Status {
  return verdict === 'rejected' || (strict && verdict !== 'verified') ? STATUS.failed : STATUS.done;
}

type Conclusion = NonNullable<Report['characters']>[number];

function describeConclusion({ numbers, degree, index, local, open, indexOver }: Conclusion): string {
  const facts = [
    `index ${index ?? 'open'}`,
    ...Object.entries(local).map(([place, value]) => `m_${place} = ${value}`),
    ...Object.entries(open).map(([place, [lower, upper]]) => `${lower} | m_${place} | ${upper} (open)`),
    ...(indexOver === undefined ? [] : [`index ${indexOver ?? 'open'} over the certificate's field`]),
  ];
  return `character${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')} of degree ${degree}: ${facts.join(', ')}`;
}

/** The verdict, and then what the checker itself derived. */
function describeReport({ file, verdict, assumptions, order, characters = [], error }: FileReport): string[] {
  if (error) {
    const step = error.step === null ? '' : ` at step ${error.step}${error.rule ? ` (${error.rule})` : ''}`;
    return [`${file}: rejected${step}: ${error.reason}`];
  }
  const notable = characters.filter(({ index, open }) => index !== 1 || Object.keys(open).length > 0);
  const trivial = characters.length - notable.length;
  const details = [
    `a group of order ${order}`,
    ...notable.map(describeConclusion),
    ...(trivial === 0 ? [] : [`index 1 for ${trivial} Galois class${trivial > 1 ? 'es' : ''} of characters`]),
    ...assumptions.map((assumption) => `assumed: ${assumption}`),
  ];
  return [`${file}: ${verdict}`, ...details.map((detail) => `  ${detail}`)];
}

export function formatReport(report: FileReport, { format }: ReportFlags): string {
  return `${format === 'json' ? JSON.stringify(report) : describeReport(report).map(oneLine).join('\n')}\n`;
}
