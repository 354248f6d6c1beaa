import type { Certificate } from '../certificate/certificate.js';

/** A certificate as every command stores it, so that their files agree byte for byte. */
export function certificateText(certificate: Certificate): string {
  return `${JSON.stringify(certificate)}\n`;
}
