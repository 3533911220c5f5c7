// Compares each entry point's public types with its report in api/, or with --update rewrites it.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manifest = join(root, 'package.json');
const entries = Object.values(JSON.parse(readFileSync(manifest, 'utf8')).exports).filter(
  (entry) => entry.import,
);
const scratch = join(root, 'test/.generated/api');
const update = process.argv.includes('--update');

// Read from outside the package, an entry point shows its imports of the main one as imports.
for (const copy of [scratch, join(scratch, 'node_modules/ec-dictionary')]) {
  cpSync(join(root, 'dist'), join(copy, 'dist'), { recursive: true });
  cpSync(manifest, join(copy, 'package.json'));
}
writeFileSync(join(scratch, 'package.json'), '{ "name": "ec-dictionary", "type": "module" }');

for (const name of entries.map((entry) => basename(entry.import, '.js'))) {
  const types = join(scratch, 'dist', `${name}.d.ts`);
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(scratch, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'es2023', module: 'nodenext', types: [] },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(root, 'api'),
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  const stale = errorCount > 0 || (apiReportChanged && !update);
  console.log(
    `api/${name}.api.md: ${stale ? 'differs; if that is meant, run "npm run api -- --update"' : 'up to date'}`,
  );
  if (stale) process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
