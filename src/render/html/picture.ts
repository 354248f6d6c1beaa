// The picture of one character's proof.
import type { Argument } from '../justification.js';
import type { Role } from '../narration/cast.js';
import { boundsFormula, boundsPhrases } from '../narration/indices.js';
import { meet } from '../narration/support.js';
import { characterList } from '../notation.js';
import { formula, plain, PLAIN_TEXT, type Prose, typeset } from '../prose.js';
import type { Place, Step } from '../reading.js';
import { layOut } from './layout.js';

const BOX = { width: 164, height: 44 };
const PITCH = { x: 196, y: 54 };
const MARGIN = 3;
/** As many characters as fit the two lines of a box. */
const MAX_LINE = 18;
const MAX_TITLE = 25;

interface Box {
  readonly x: number;
  readonly y: number;
  readonly title: Prose;
  readonly line: Prose;
  /** The line before it was cut to fit. */
  readonly claims: Prose;
  readonly step?: { readonly position: number; readonly theorem: number; readonly isElsewhere: boolean };
}

export interface Picture {
  readonly number: number;
  readonly characters: Prose;
  readonly width: number;
  readonly height: number;
  readonly box: typeof BOX;
  readonly boxes: readonly Box[];
  /** All of the edges, as one SVG path. */
  readonly edges: string;
}

/** SVG cannot hold MathML, so formulas are written as on a terminal. */
const flat = (prose: Prose, limit?: number): Prose =>
  plain(typeset(prose, PLAIN_TEXT).replaceAll('_∞', '∞').replaceAll('_p', 'ₚ'), limit);

/** What a step claims, in as many characters as fit its box. */
function caption(step: Step, places: readonly Place[], role: Role, claims: Prose): Prose {
  const bounds = step.claims.get(places[0])!;
  const fits = (prose: Prose): boolean => flat(prose).length <= MAX_LINE;
  if (places.length === 1) {
    // A local index divides the global one, which often makes a bound exact.
    const [lower, upper] = places[0] === 'global' ? bounds : meet(bounds, [1n, role.known('global')[1]]);
    const exact = `${claims}, so ${upper}`;
    return lower === upper && bounds[0] !== bounds[1] && fits(exact) ? exact : claims;
  }
  const isUniform = places.every((place) => step.claims.get(place)!.join() === bounds.join());
  const shared = isUniform ? [formula(boundsFormula(`m_p${role.of}`, bounds))] : [];
  const choices = [claims, ...shared.map((index) => `${index}, ${places.length} places`), ...shared];
  return choices.find(fits) ?? `${role.letter} at ${places.length} places`;
}

export function picture({ conclusion, cast, support }: Argument, theoremOf: (rule: string) => number): Picture {
  const steps = [...support.keys()].sort((a, b) => a.position - b.position);
  const { cells, edges, depth, rows } = layOut<Step | undefined>([...steps, undefined], (step) =>
    step === undefined ? steps : [...new Set(step.premises)].filter((premise) => support.has(premise)),
  );
  const corner = (step: Step | undefined): { x: number; y: number } => ({
    x: MARGIN + (depth - cells.get(step)!.depth) * PITCH.x,
    y: MARGIN + cells.get(step)!.row * PITCH.y,
  });
  const stepBox = (step: Step): Box => {
    const role = cast.role(step.about);
    const places = support.get(step)!;
    const claims = boundsPhrases(places, (place) => step.claims.get(place)!, role.of).join(', ');
    return {
      ...corner(step),
      title: plain(step.rule, MAX_TITLE),
      line: flat(caption(step, [...places], role, claims), MAX_LINE),
      claims: flat(claims),
      step: { position: step.position, theorem: theoremOf(step.rule), isElsewhere: !role.isMain },
    };
  };
  const curve = ([premise, consequence]: readonly [Step | undefined, Step | undefined]): string => {
    const [from, to] = [corner(premise), corner(consequence)];
    const [start, middle] = [to.x - PITCH.x + BOX.width, to.x - (PITCH.x - BOX.width) / 2];
    const [y0, y1] = [from.y + BOX.height / 2, to.y + BOX.height / 2];
    return `M${from.x + BOX.width} ${y0}H${start}C${middle} ${y0} ${middle} ${y1} ${to.x} ${y1}`;
  };
  const characters = characterList(conclusion.numbers, 3);
  const result = conclusion.index === null ? 'the index is open' : `the index is ${Number(conclusion.index)}`;
  return {
    number: Number(conclusion.numbers[0]),
    characters,
    width: 2 * MARGIN + depth * PITCH.x + BOX.width,
    height: 2 * MARGIN + (rows - 1) * PITCH.y + BOX.height,
    box: BOX,
    boxes: [
      ...steps.map(stepBox),
      { ...corner(undefined), title: flat(characters, MAX_LINE), line: result, claims: result },
    ],
    edges: edges.map(curve).join(''),
  };
}
