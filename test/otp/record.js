// Records what Erlang/OTP answers. Needs Debian's erlang-base and erlang-erlware-commons.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dictionaryCalls, graphCalls } from './calls.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'otp-'));
try {
  for (const [name, calls] of Object.entries({
    dictionaries: dictionaryCalls(),
    graphs: graphCalls(),
  })) {
    const input = join(folder, name);
    writeFileSync(input, calls.map(([module, source]) => `{${module},"${source}"}.\n`).join(''));
    const answers = execFileSync('escript', [here('evaluate.escript'), input], {
      encoding: 'utf8',
    });
    if (answers.includes('(ec_dict)) => raises')) throw new Error('Install erlang-erlware-commons');
    writeFileSync(here(`${name}.txt`), answers);
    console.log(`${name}: ${calls.length} calls`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
