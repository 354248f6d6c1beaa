import { check } from '../../checker/index.js';
import type { ProveOptions } from '../../library.js';
import { expectSmallGroups } from '../../sources/index.js';
import { certificateText } from '../certificate-file.js';
import { FileError } from '../io/file-error.js';
import { writeAtomically } from '../io/write.js';
import { serve } from '../pool/serve.js';
import { proveText } from '../prove-text.js';
import { failureOf, statusOfCharacters } from '../status.js';
import { smallGroupNamed, type Entry } from './entries.js';
import { certificatePath, failedOutcome, readRequest, type Outcome } from './request.js';

export interface Settings extends Pick<ProveOptions, 'rules' | 'limits' | 'assumeTable'> {
  readonly certificates?: string;
  readonly checks?: boolean;
}

function proveEntry(entry: Entry, { certificates, checks, ...options }: Settings): Outcome {
  try {
    const { input, ...request } = readRequest(entry);
    const { summary, certificate } = proveText(input, { ...request, ...options });
    const path = certificates === undefined ? undefined : certificatePath(certificates, entry, summary.name);
    const text = checks || path !== undefined ? certificateText(certificate) : '';
    if (path !== undefined) writeAtomically(path, text);
    const { verdict, error } = checks ? check(text) : {};
    if (error) {
      return failedOutcome(entry, { code: 'rejected', message: `the checker rejects the proof: ${error.reason}` });
    }
    const line = JSON.stringify({ ...summary, verdict, certificate: path });
    return { digest: entry.digest, line, status: statusOfCharacters(summary.characters) };
  } catch (error) {
    // A full disk is not the group's fault: as an error line it would never be tried again.
    return error instanceof FileError ? { stop: error.message } : failedOutcome(entry, failureOf(error));
  }
}

serve(proveEntry, (entries) => expectSmallGroups(entries.flatMap(smallGroupNamed)));
