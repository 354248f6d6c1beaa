import type { Budget, Limits } from '../limits.js';
import type { System } from '../syntax/transcript.js';
import type { Expression } from '../syntax/tree.js';
import type { Value } from '../values/value.js';
import type { Presentation } from '../values/words.js';

export interface Variable {
  readonly value: Value;
  /** Whether a later statement refers to it. */
  used: boolean;
}

/** A string of the text, with the offset of its content. */
export interface Quoted {
  readonly text: string;
  readonly at: number;
}

/** What is known while one text is read. */
export interface Session {
  readonly text: string;
  readonly system: System | undefined;
  readonly limits: Limits;
  readonly spend: Budget;
  readonly variables: Map<string, Variable>;
  /** The choices made where systems differ. They end up in the description's `meaning`. */
  readonly notes: Set<string>;
  /** Groups that were named to hold elements, as `S` is in `S!(1,2)`. */
  readonly holders: Set<Value>;
  /** Reads a string that holds one value, such as Sage's '(1,2)(3,4)'. */
  readValue(quoted: Quoted, system?: System): Value;
  readRelations(quoted: Quoted, owner: Presentation): Value[];
}

export type Evaluate = (node: Expression, session: Session) => Value;
