// What a first visit shows, and a great many more tasks to try the page with.
import { MapDict } from 'ec-dictionary';
import { SortedSet } from 'ec-dictionary/set';
import type { Board, Edit, Project, Task } from './board';
import { addDays, today } from './days';

function task(title: string, days: number, ...tags: string[]): Task {
  return { title, due: addDays(today(), days), done: false, tags: SortedSet.from(tags) };
}

const website = MapDict.fromObject({
  form: task('Fix the sign-up form', -1, 'bug', 'urgent'),
  pricing: task('Write the pricing page', 2, 'copy'),
  images: task('Compress the images', 6, 'speed'),
  launch: task('Announce the launch', 12, 'copy'),
});

const garden = MapDict.fromObject({
  seeds: task('Order seeds', 1, 'shop'),
  fence: task('Mend the fence', 4, 'weekend'),
  pears: task('Prune the pear tree', 9, 'weekend'),
});

export const sampleBoard: Board = MapDict.fromObject({
  website: { name: 'Website', tasks: website },
  garden: { name: 'Garden', tasks: garden },
});

const PROJECTS = ['Library', 'Museum', 'Harbour', 'Theatre'];
const VERBS = ['Check', 'Clean', 'Measure', 'Mend', 'Paint', 'Photograph', 'Replace'];
const THINGS = ['door', 'lamp', 'shelf', 'window', 'bench', 'sign', 'railing', 'clock', 'pipe'];
const TAGS = [['indoors'], ['outdoors'], ['indoors', 'shop'], ['weekend'], ['outdoors', 'urgent']];

export const MANY = 20_000;

export function addManyTasks(): Edit {
  const pick = <T>(choices: T[], n: number) => choices[n % choices.length]!;
  const projects = PROJECTS.map((name, p): [string, Project] => {
    const tasks = Array.from({ length: MANY / PROJECTS.length }, (_, i): [string, Task] => {
      const n = i * PROJECTS.length + p;
      const title = `${pick(VERBS, n)} ${pick(THINGS, n)} ${n + 1}`;
      return [String(n), task(title, (n * 37) % 181, ...pick(TAGS, n))];
    });
    return [crypto.randomUUID(), { name, tasks: MapDict.from(tasks) }];
  });
  return (board) => board.merge(projects);
}
