// Turns the steps behind one character's result into sentences, one partial for each batch of steps.
import type { Rule } from '../../engine/rule.js';
import type { BenardEvidence, CyclicPowerMapEvidence } from '../../generated/evidence.js';
import { list } from '../notation.js';
import { citation, formula, plain, type Prose } from '../prose.js';
import { type Bounds, type Character, isRational, type Place, placesOf, type Reading, type Step } from '../reading.js';
import { hasSentence, phrase, sentence, tidy } from '../templates.js';
import { statementProse } from '../theorems.js';
import { Cast } from './cast.js';
import { boundsPhrases, groupBy, indexFormula, sortPlaces } from './indices.js';
import type { Details, Scene } from './scene.js';
import { claimed, meet, type Support, supportOf } from './support.js';
import { completion, TABLE_DETAILS } from './table-details.js';
import { TRANSFER_DETAILS } from './transfer-details.js';

export interface Setting {
  readonly reading: Reading;
  /** For the statements of rules that have no partial. */
  readonly rules: readonly Rule[];
  /** The characters that the document justifies under headings of their own, and that need no retelling. */
  readonly shown: ReadonlySet<Character>;
}

/** The paper's order: bounds on the index over Q, the real place, the primes, and last the field asked for. */
function rank(step: Step): number {
  if (step.claims.has('field')) return 4;
  if (step.premises.length > 0) return 3;
  if (step.claims.has('global')) return step.rule === 'benard-schacher' ? 0 : 1;
  return step.rule === 'frobenius-schur' ? 2 : 3;
}

/** Steps with the same key share a sentence. One that rests on steps about its own character must follow them. */
function batchKey(step: Step): unknown {
  const isApart = step.member !== step.about.position || step.premises.some(({ about }) => about === step.about);
  if (isApart || step.rule === 'tensor-product') return step;
  if (step.rule === 'feit' || step.rule === 'cyclotomic-section') return step.rule;
  if (step.rule === 'benard') {
    const { defect } = step.evidence as BenardEvidence;
    return defect <= 1 ? `benard ${defect}` : step;
  }
  if (step.rule === 'cyclic-power-map') {
    const { power, ...shared } = step.evidence as CyclicPowerMapEvidence;
    return power === 1 ? step : JSON.stringify([step.rule, shared]);
  }
  return JSON.stringify([step.rule, step.evidence, step.links.map(({ from, to }) => [from, to])]);
}

function ourDetails(scene: Scene): object | undefined {
  const { rule } = scene.step;
  return ((TABLE_DETAILS[rule] ?? TRANSFER_DETAILS[rule]) as Details<unknown> | undefined)?.(scene);
}

export class Narrator {
  readonly cast: Cast;
  private readonly told = new Set<Step>();

  constructor(
    private readonly setting: Setting,
    private readonly main: Character,
    private readonly support: Support,
  ) {
    this.cast = new Cast(setting.reading, main);
  }

  narrate(): Prose {
    return tidy(`${this.tell(this.main, [...this.support.keys()])} ${this.closing()}`);
  }

  /** Tells those of these steps that are about the character, after their premises. */
  private tell(character: Character, goals: readonly Step[]): Prose {
    const isDue = (step: Step): boolean => step.about === character && this.support.has(step) && !this.told.has(step);
    const steps = new Set(goals.filter(isDue));
    for (const step of steps) for (const premise of step.premises.filter(isDue)) steps.add(premise);
    const ordered = [...steps].sort((a, b) => rank(a) - rank(b) || a.position - b.position);
    const sentences: Prose[] = [];
    let previous: string | undefined;
    for (const batch of groupBy(ordered, batchKey)) {
      const due = batch.filter(isDue);
      const told = due.length === 0 ? '' : this.tellBatch(due, previous);
      if (told !== '') previous = due[0].rule;
      sentences.push(told);
    }
    return sentences.join(' ').trim();
  }

  private tellBatch(steps: readonly Step[], previous: string | undefined): Prose {
    const scene = this.scene(steps);
    const { about, step, parts } = scene;
    const role = this.cast.role(about);
    for (const told of steps) this.told.add(told);
    const learn = (): void => {
      for (const part of parts) for (const place of part.places) role.learn(place, part.step.claims.get(place)!);
    };
    if (step.rule === 'local-global' || this.isKnown(scene)) {
      learn();
      return '';
    }
    const common = this.common(scene);
    const isOurs = hasSentence(step.rule);
    const details = isOurs ? ourDetails(scene) : this.foreignDetails(scene);
    learn();
    const evidence = isOurs ? (step.evidence as object) : {};
    const context = { ...evidence, ...common, ...this.outcome(scene), ...details, previous };
    return isOurs ? sentence(step.rule, context) : phrase('other-rule', context);
  }

  private scene(steps: readonly Step[]): Scene {
    const { reading, shown } = this.setting;
    const parts = steps.map((step) => ({ step, evidence: step.evidence, places: sortPlaces(this.support.get(step)!) }));
    const premises = steps.flatMap((step) => step.premises);
    const [step] = steps;
    const isElsewhere = (premise: Step): boolean =>
      premise.about.subject === step.about.subject &&
      shown.has(premise.about) &&
      supportOf(reading, premise.about).has(premise);
    return {
      reading,
      cast: this.cast,
      about: step.about,
      step,
      evidence: step.evidence,
      parts,
      places: sortPlaces(new Set(parts.flatMap(({ places }) => places))),
      premises,
      result: (places) => {
        const role = this.cast.role(step.about);
        const boundsAt = (place: Place): Bounds => meet(role.known(place), claimed(steps, step.about, place));
        return list(boundsPhrases(places, boundsAt, role.of));
      },
      tell: (other) => this.tell(other, premises.filter((premise) => !isElsewhere(premise))),
    };
  }

  /** A quotient's steps can repeat what was said of the group. */
  private isKnown({ about, parts }: Scene): boolean {
    const role = this.cast.role(about);
    const isNothingNew = (step: Step, place: Place): boolean =>
      meet(role.known(place), step.claims.get(place)!).join() === role.known(place).join();
    return parts.every(({ step, places }) => places.every((place) => place !== 'field' && isNothingNew(step, place)));
  }

  /** What every partial can use. */
  private common({ about, step, places }: Scene): object {
    const { table, position } = about;
    const { letter: chi, isMain, hasMoved, of } = this.cast.role(about);
    const G = this.cast.group(about.subject);
    const [, earlier] = this.cast.role(about).known('global');
    return {
      chi,
      G,
      isMain,
      ofChi: isMain ? '' : ` of ${formula(chi)}`,
      inG: hasMoved ? ` in ${formula(G)}` : '',
      exactChi: `${this.cast.denotes(about, step.member) ? '' : 'a Galois conjugate of '}${formula(chi)}`,
      index: isMain ? 'the index' : formula(indexFormula('global', of)),
      image: table.isFaithful(position) ? G : `${G}/ker ${chi}`,
      chiDegree: table.degree(position),
      isRational: isRational(about),
      wasBounded: earlier !== 0n,
      earlier,
      primes: places,
      p: places[0],
      Qp: completion(places),
      cite: citation(step.rule),
    };
  }

  /** What the reader knows once the sentence is read. */
  private outcome({ about, places, result }: Scene): object {
    const role = this.cast.role(about);
    const [lower, upper] = role.known('global');
    return {
      result: result(places),
      isDecided: places.map((place) => role.known(place)).every(([l, u]) => l === u),
      bound: upper,
      verdict: lower === upper ? `is ${upper}` : upper === 0n ? `is a multiple of ${lower}` : `divides ${upper}`,
    };
  }

  /** The index over Q needs a word only where it is not one of the local indices, or some of them are open. */
  private closing(): Prose {
    const step = [...this.support.keys()].find(
      (each) => each.rule === 'local-global' && each.about === this.main && this.support.get(each)!.has('global'),
    );
    const role = this.cast.role(this.main);
    const [lower, upper] = role.known('global');
    const local = placesOf(this.main.table).map((place) => role.known(place));
    const isPlain = local.every(([l, u]) => l === u) && local.some(([l]) => l === lower);
    if (step === undefined || lower !== upper || lower === 1n || isPlain) return '';
    return sentence(step.rule, { bound: upper, cite: citation(step.rule) });
  }

  /** A rule of the user's own has no partial. */
  private foreignDetails({ about, step, premises, tell }: Scene): object {
    const statement = this.setting.rules.find(({ id }) => id === step.rule)?.statement;
    const others = [...new Set(premises.map((premise) => premise.about))].filter((other) => other !== about);
    const used = others.map((other) => ({
      eta: this.cast.role(other).letter,
      H: this.cast.group(other.subject),
      order: other.table.order,
      degree: other.table.degree(other.position),
      inner: tell(other),
    }));
    return { id: plain(step.rule), statement: statement && statementProse(statement), used };
  }
}
