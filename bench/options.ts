import { parseArgs } from 'node:util';
import { packageOf } from './builds.js';
import { KEY_KINDS } from './keys.js';
import { BACKENDS } from './libraries/index.js';
import { WORKLOAD_NAMES } from './scenarios/workloads.js';

/** Sections take what concerns them. */
export type Options = ReturnType<typeof readOptions>;

const help = (sections: string[], cases: string[]) => `Usage: npm run bench -- [options]

Each of these takes a comma-separated list:
  --section   ${sections.join(', ')}
  --case      of everyday: ${cases.join(', ')}
  --backend   ${BACKENDS.join(', ')}
  --keys      ${KEY_KINDS.join(', ')}
  --workload  ${WORKLOAD_NAMES.join(', ')}
  --size      even numbers of entries

  --rounds N     take the best of N processes; 1 is quickest
  --dist DIR     measure another build of the library
  --against DIR  race the build in DIR in place of the peers, in speed or everyday
  --publish      write the tables into the docs

Without --section, --case measures everyday, and another list or --against measures speed.`;

function chosen<T extends string>(option: string, list: string | undefined, choices: T[]) {
  return list?.split(',').map((item) => {
    if (choices.includes(item as T)) return item as T;
    throw new Error(`--${option} takes ${choices.join(', ')}, not "${item}"`);
  });
}

function multipleOf(unit: number, option: string, text: string): number {
  if (Number(text) > 0 && Number(text) % unit === 0) return Number(text);
  throw new Error(`--${option} does not take "${text}"`);
}

export function readOptions(allSections: string[], allCases: string[]) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const lists = {
    section: text,
    case: text,
    backend: text,
    keys: text,
    workload: text,
    size: text,
  };
  const options = { ...lists, rounds: text, dist: text, against: text, publish: flag, help: flag };
  const { values } = parseArgs({ options });
  if (values.help) {
    console.log(help(allSections, allCases));
    process.exit();
  }
  const narrowing = {
    cases: chosen('case', values.case, allCases),
    backends: chosen('backend', values.backend, BACKENDS),
    kinds: chosen('keys', values.keys, KEY_KINDS),
    workloads: chosen('workload', values.workload, WORKLOAD_NAMES),
    sizes: values.size?.split(',').map((size) => multipleOf(2, 'size', size)),
  };
  const { dist, against, publish } = values;
  const isNarrowed = Object.values(narrowing).some(Boolean);
  const implied = narrowing.cases ? ['everyday'] : isNarrowed || against ? ['speed'] : allSections;
  const offered = against ? ['speed', 'everyday'] : allSections;
  if (publish && (isNarrowed || dist || against)) {
    throw new Error('--publish takes whole sections of this build: narrow it by --section only');
  }
  return {
    ...narrowing,
    sections: chosen('section', values.section, offered) ?? implied,
    rounds: values.rounds === undefined ? undefined : multipleOf(1, 'rounds', values.rounds),
    build: packageOf(dist ?? 'dist'),
    against: against && packageOf(against),
    isNarrowed,
    publish,
  };
}
