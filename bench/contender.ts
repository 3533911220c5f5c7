// The process of one contender. It loads no other, so that its calls have one target to inline.
import { compete } from '../src/command/racer/compete.js';
import type { Request } from './measure.js';
import type { Scenario } from './scenarios/scenario.js';

const { scenario, contender, only, ...input }: Request = JSON.parse(process.argv[2]);

await compete(async () => {
  const [file, name] = scenario.split('/');
  const setUp: Scenario = (await import(`./scenarios/${file}.js`))[name];
  const events = await setUp(contender, input.size, input.kind ?? 'words');
  return { events: only ? Object.fromEntries(only.map((name) => [name, events[name]])) : events };
});
