/** A name cut down to what is safe in a file name on any system, and in a shell. */
export function fileStem(name: string): string {
  return name.slice(0, 60).replace(/[^A-Za-z0-9.]+|\.{2,}/g, '_').replace(/^[._]+|[._]+$/g, '') || 'group';
}
