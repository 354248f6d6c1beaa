// Starts the bundled command line from V8's code cache. Compiling the bundle takes longer than most proofs.
import type { Script } from 'node:vm';

// An `import` of one of Node's modules would load everything that it can export.
const builtin = process.getBuiltinModule;

type Program = 'cli' | 'batchWorker' | 'checkWorker';
type Bundle = (require: (id: string) => unknown, url: string) => Record<Program, () => void>;

/** Most runs start no process and no thread, so Node's modules are loaded on their first use. */
function lazyBuiltin(id: string): unknown {
  return new Proxy({}, { get: (_, name) => Reflect.get(builtin(id) as object, name) });
}

/**
 * V8 takes any cache that its own version made, but crashes on one from another build of Node, such as 20.19's from
 * 20.20. So a cache is named for the very program that made it. Checking runs other code than proving, and has its own.
 */
export function cacheName(program: Program): string {
  const work = program === 'checkWorker' || process.argv[2] === 'check' ? 'check' : 'cli';
  const { version, platform, arch, versions, execPath } = process;
  const size = builtin('node:fs').statSync(execPath, { throwIfNoEntry: false })?.size;
  return `${work}-${version}-${versions.v8}-${platform}-${arch}-${size}.cache`;
}

/** `url` is that of a file beside the bundle. */
export function launch(program: Program, url: string): Script {
  const { existsSync, readFileSync } = builtin('node:fs');
  const [bundle, cache] = [new URL('cli.bundle.js', url), new URL(cacheName(program), url)];
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new (builtin('node:vm').Script)(readFileSync(bundle, 'latin1'), { filename: bundle.href, cachedData });
  (script.runInThisContext() as Bundle)(lazyBuiltin, url)[program]();
  return script;
}
