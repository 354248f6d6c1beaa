// The parts of the page that show a job. Only a report is markup; everything else is set as text.
import type { Report } from '../checker/index.js';

export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

const PANELS = ['working', 'error', 'verdict', 'result'];

export function clear(): void {
  for (const id of PANELS) element(id).hidden = true;
  element('report').replaceChildren();
}

export function showProgress(stage: string, done = 0, total = 0): void {
  const bar = element<HTMLProgressElement>('progress');
  element('working').hidden = false;
  element('stage').textContent = stage.charAt(0).toUpperCase() + stage.slice(1);
  if (total > 0) bar.value = done / total;
  else bar.removeAttribute('value');
}

export function showError(message: string): void {
  element('error').hidden = false;
  element('error').textContent = message;
}

function explanation({ verdict, error }: Report): string {
  if (verdict === 'verified') return 'The checker replayed every step from the generators, and assumed nothing.';
  if (error === undefined) return 'The checker replayed every step. The result holds under these assumptions:';
  const rule = error.rule === undefined ? '' : ` (${error.rule})`;
  return `${error.step === null ? 'Cause' : `Step ${error.step}${rule}`}: ${error.reason}`;
}

export function showVerdict(report: Report, file?: string): void {
  const { verdict, assumptions } = report;
  element('verdict').hidden = false;
  element('verdict').className = verdict;
  element('verdict-title').textContent = `${file ?? 'The certificate'} is ${verdict}.`;
  element('verdict-text').textContent = explanation(report);
  const items = assumptions.map((textContent) => Object.assign(document.createElement('li'), { textContent }));
  element('verdict-assumptions').replaceChildren(...items);
}

/** A parsed document runs no script, and the report takes its behaviour from the app. */
export function showReport(html: string): void {
  element('report').replaceChildren(new DOMParser().parseFromString(html, 'text/html').querySelector('.report')!);
  element('result').hidden = false;
}
