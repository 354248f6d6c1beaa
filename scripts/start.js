// `npm start`. npm runs it in the project's root, but the user's paths are relative to where they typed it.
import './ensure-built.js';

process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/cli.js');
