import type { Facts } from '../engine/facts.js';
import type { Bound } from '../engine/rule.js';
import type { Field } from '../fields/field.js';
import type { Defined } from '../groups/definition.js';
import { toCycleString } from '../groups/permutation.js';
import type { GroupSubject, Link, Subject } from '../subjects/subject.js';
import {
  type Certificate,
  CERTIFICATE_FORMAT,
  CERTIFICATE_VERSION,
  type StoredGroup,
  type StoredLink,
  type StoredSubject,
} from './certificate.js';
import { conclusion } from './conclusion.js';
import { storeElement } from './elements.js';
import { storeLargeGroup, storeMember } from './large-groups.js';
import { storeSteps } from './steps.js';
import { isProved, type ProvedLink } from './stored-proofs.js';
import { storeTable } from './tables.js';

function storeGroup({ group, classes, hints }: GroupSubject): StoredGroup {
  return {
    generators: group.generators.map(toCycleString),
    base: group.base.map((point) => point + 1),
    strong: group.strongWords,
    representatives: Array.from(classes.representatives, (x) => storeElement(group, x)),
    ...hints(),
  };
}

/** Numbers the subjects and links in the order in which the steps first use them. */
class Registry {
  private readonly subjects = new Map<Subject, number>();
  private readonly links = new Map<Link, number>();

  subject(subject: Subject): number {
    if (!this.subjects.has(subject)) {
      // A derived table comes after the one that it is read off.
      if (subject.kind === 'quotient') this.subject(subject.link.from);
      this.subjects.set(subject, this.subjects.size);
      if (subject.kind === 'quotient') this.link(subject.link);
    }
    return this.subjects.get(subject)!;
  }

  link(link: Link): number {
    if (!this.links.has(link)) {
      this.links.set(link, this.links.size);
      this.subject(link.from);
      this.subject(link.to);
    }
    return this.links.get(link)!;
  }

  /** A large group's derivation brings in more subjects, which come after it. */
  storedSubjects(isOwnAction: boolean): StoredSubject[] {
    return Array.from(this.subjects.keys(), (subject, position) => {
      if (isProved(subject)) return subject.stored((link) => this.link(link));
      const { name, kind } = subject;
      const table = storeTable(subject.table);
      if (kind === 'group') return { name, kind, group: storeGroup(subject), table };
      if (kind === 'large-group') {
        const generators = position === 0 && isOwnAction ? {} : { generators: subject.generators.map(toCycleString) };
        const group = { ...generators, ...storeLargeGroup(subject, (link) => this.link(link)) };
        return { name, kind, ...(subject.source !== undefined && { source: subject.source }), group, table };
      }
      if (kind === 'stated') return { name, kind, source: subject.source, table };
      return { name, kind, link: this.link(subject.link), table };
    });
  }

  storedLinks(): StoredLink[] {
    return [...this.links.keys()].map((link) => {
      const { kind, from, to, map, source } = link;
      const images = to.kind === 'large-group'
        ? link.images?.map((image) => storeMember(to.chain, image))
        : (link as ProvedLink).storedImages;
      return {
        kind,
        from: this.subject(from),
        to: this.subject(to),
        map: Array.from(map),
        ...(source !== undefined && { source }),
        ...(images && { images }),
      };
    });
  }
}

export interface Findings {
  readonly name: string;
  readonly input: Certificate['input'];
  readonly defined: Defined | undefined;
  readonly field: Field | undefined;
  readonly subject: Subject;
  readonly facts: readonly Facts[];
}

/** The certificate of these facts, with only the steps, links and subjects that they rest on. */
export function assemble({ name, input, defined, field, subject, facts }: Findings): Certificate {
  const bounds: Bound[] = [];
  for (const known of facts) bounds.push(...known.bounds());
  const registry = new Registry();
  registry.subject(subject);
  const steps = storeSteps(bounds, registry);
  return {
    format: CERTIFICATE_FORMAT,
    version: CERTIFICATE_VERSION,
    name,
    input,
    ...(defined && { definition: defined.definition }),
    ...(field && { field }),
    subjects: registry.storedSubjects(defined?.isOwnAction ?? false),
    links: registry.storedLinks(),
    steps,
    conclusions: facts.map((known) => conclusion(known, field !== undefined)),
  };
}
