import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { LIBRARY_ENTRIES } from './library.js';

/** Writes the declarations that the library's entries reach, and no others. `npm run typecheck` does the checking. */
export default function buildTypes() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const entries = Object.values(LIBRARY_ENTRIES).map((entry) => resolve(entry));
  const emitting = { declaration: true, emitDeclarationOnly: true, noCheck: true, outDir: 'dist/types' };
  const program = ts.createProgram(entries, { ...options, ...emitting });
  const reached = new Set(entries);
  for (const source of reached) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) reached.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    });
    if (diagnostics.length > 0)
      throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText)}`);
  }
}
