// Compares each entry point's public types with its report in api/, or with --update rewrites it.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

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

const names = entries.map((entry) => basename(entry.import, '.js'));
const typesOf = (name) => join(scratch, 'dist', `${name}.d.ts`);

function configOf(name) {
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(scratch, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: typesOf(name),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'es2023', module: 'nodenext', types: [] },
          files: names.map(typesOf),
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
}

// One compilation serves every report.
const compilerState = CompilerState.create(configOf(names[0]));

for (const name of names) {
  const { apiReportChanged, errorCount } = Extractor.invoke(configOf(name), {
    compilerState,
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
