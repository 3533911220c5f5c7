// Steps that make or change many entries in one call.
import { termKey, type Draft } from '../../../index.js';
import type { Action, History, Tracked } from '../history.js';
import { Model, entryOf, type Entry, type Spelling } from '../model.js';
import type { Step } from '../../generate/scenario.js';
import { alike, is } from '../expectations.js';
import type { Code } from '../script.js';
import { FillerEntries } from './filler-entries.js';

/** A step's fillers and writes as a list of pairs, in which keys may repeat. */
export function listOf(
  h: History,
  step: Step,
): { code: Code; pairs(): [unknown, unknown][]; model: Model } {
  const fillers = new FillerEntries(h, step);
  const named = step.writes.map(({ key, value }) => ({
    ...h.spelling(key),
    value: h.value(value),
  }));
  const entries = [...fillers.map(entryOf), ...named];
  const model = Model.of(entries);
  const code = (): string => {
    const items = named.map(({ key, value }) => `[${h.code(key, value)}]`);
    if (fillers.count) {
      const generated = `Array.from({ length: ${fillers.count} }, (_, i) => [${fillers.keyCode()}, ${fillers.valueCode()}])`;
      if (!items.length) return generated;
      items.unshift(`...${generated}`);
    }
    return `[${items.join(', ')}]`;
  };
  return { code, pairs: () => entries.map(({ key, value }) => [key, value]), model };
}

/** The keys of such a list. */
export function keysOf(h: History, step: Step): { code: Code; spellings: Spelling[] } {
  const fillers = new FillerEntries(h, step);
  const named = step.writes.map(({ key }) => h.spelling(key));
  const code = (): string => {
    const items = named.map(({ key }) => h.code(key));
    if (fillers.count) {
      items.unshift(`...Array.from({ length: ${fillers.count} }, (_, i) => ${fillers.keyCode()})`);
    }
    return `[${items.join(', ')}]`;
  };
  return { code, spellings: [...fillers.map((key) => key), ...named] };
}

/** The same entries, built in one call. */
export function rebuild(h: History, { name, dictionary, model }: Tracked): void {
  h.derive(
    () => `M.from([...${name}])`,
    () => h.module.from([...dictionary]),
    model,
  );
}

export const from: Action = (h, step) => {
  const { code, pairs, model } = listOf(h, step);
  const once = step.form % 2 === 1;
  h.derive(
    () => `M.from(${code()}${once ? '.values()' : ''})`,
    () => h.module.from(once ? pairs().values() : pairs()),
    model,
  );
};

export const fromObject: Action = (h, step) => {
  const { code, pairs } = listOf(h, step);
  const object = Object.fromEntries(pairs().filter(([key]) => typeof key === 'string')) as object;
  const model = new Model();
  for (const [key, value] of Object.entries(object))
    model.put({ id: h.keyring.idOf(key)!, key }, value);
  h.derive(
    () => `M.fromObject(Object.fromEntries(${code()}.filter(([k]) => typeof k === 'string')))`,
    () => h.module.fromObject(object),
    model,
  );
};

export const groupBy: Action = (h, step) => {
  const { code, pairs, model } = listOf(h, step);
  const groups = new Map(
    model.entries.map(({ id, key }) => [id, { id, key, value: [] as unknown[] }]),
  );
  const items = pairs();
  for (const item of items) groups.get(h.keyring.idOf(item[0])!)!.value.push(item);
  h.script.observe(
    () => `[...M.groupBy(${code()}, ([k]) => k)]`,
    () => [...h.module.groupBy(items, ([key]) => key)],
    h.pairs([...groups.values()], false, alike),
  );
};

/** The code is an expression in `v` and `k`. */
type Test = [code: Code, test: (value: unknown, key: unknown) => boolean];

/** Picks one entry. */
export function like(h: History, { key }: Spelling): Test {
  return [() => `termKey.equals(k, ${h.code(key)})`, (_, k) => termKey.equals(k, key)];
}

/** Picks all entries but one. */
export function unlike(h: History, { key }: Spelling): Test {
  return [() => `!termKey.equals(k, ${h.code(key)})`, (_, k) => !termKey.equals(k, key)];
}

/** A test that picks some entries: none, all, scattered ones, a range, or all but one. */
export function testOf(h: History, step: Step): Test {
  const spelling = h.key(step, h.at(step.back));
  const { key } = spelling;
  const value = h.value(step.value);
  const tests: Test[] = [
    [() => 'false', () => false],
    [() => 'true', () => true],
    [() => '(termKey.hash(k) & 1) === 0', (_, k) => (termKey.hash(k) & 1) === 0],
    unlike(h, spelling),
    [() => '(termKey.hash(k) & 15) === 0', (_, k) => (termKey.hash(k) & 15) === 0],
    [() => `termKey.compare(k, ${h.code(key)}) >= 0`, (_, k) => termKey.compare(k, key) >= 0],
    [() => `!Object.is(v, ${h.code(value)})`, (v) => !Object.is(v, value)],
  ];
  return tests[step.form % tests.length];
}

export function keepWhere(h: History, source: Tracked, [code, keep]: Test): void {
  const model = source.model.filter(({ key, value }) => keep(value, key));
  // Any truthy answer keeps an entry.
  h.derive(
    () => `${source.name}.filter((v, k) => +(${code()}))`,
    () => source.dictionary.filter((value, key) => +keep(value, key)),
    model,
    model.size === source.model.size && source,
  );
}

export const filter: Action = (h, step) => keepWhere(h, h.at(step.back), testOf(h, step));

export function mapWhere(
  h: History,
  source: Tracked,
  [code, test]: Test,
  replacement: unknown,
): void {
  const fn = (value: unknown, key: unknown): unknown => (test(value, key) ? replacement : value);
  const model = source.model.copy();
  const changes = source.entries.map((entry) => model.put(entry, fn(entry.value, entry.key)));
  h.derive(
    () => `${source.name}.map((v, k) => (${code()} ? ${h.code(replacement)} : v))`,
    () => source.dictionary.map(fn),
    model,
    !changes.includes(true) && source,
  );
}

export const map: Action = (h, step) =>
  mapWhere(h, h.at(step.back), testOf(h, step), h.value(step.value));

export type Edit = Entry & { removing: boolean };

/** The body of a `batch` callback, and what it makes of its source. */
interface Edits {
  code: Code;
  apply(this: void, draft: Draft<unknown, unknown>): void;
  model: Model;
  changed: boolean;
}

function editCode(h: History, { key, value, removing }: Edit): string {
  return removing ? `draft.remove(${h.code(key)});` : `draft.set(${h.code(key, value)});`;
}

function editsOn(source: Tracked, edits: Edit[], code: Code): Edits {
  const model = source.model.copy();
  const changes = edits.map((one) =>
    one.removing ? model.delete(one.id) : model.put(one, one.value),
  );
  return {
    code,
    apply(draft) {
      for (const { key, value, removing } of edits) {
        if (removing) draft.remove(key);
        else draft.set(key, value);
      }
    },
    model,
    changed: changes.includes(true),
  };
}

/** A step's fillers and writes as edits. */
export function editsOf(h: History, step: Step): Edits {
  const fillers = new FillerEntries(h, step);
  // The fillers are set, removed, or set and then removed again.
  const passes = fillers.count ? [[false], [true], [false, true]][step.form % 3] : [];
  const named = step.writes.map((write) => ({
    ...h.spelling(write.key),
    value: h.value(write.value),
    removing: write.remove % 2 === 1,
  }));
  const edits: Edit[] = [
    ...passes.flatMap((removing) =>
      fillers.map(({ id, key }, value) => ({ id, key, value, removing })),
    ),
    ...named,
  ];
  const passCode = (removing: boolean): string =>
    removing
      ? `${fillers.loopCode()} draft.remove(${fillers.keyCode()});`
      : `${fillers.loopCode()} draft.set(${fillers.keyCode()}, ${fillers.valueCode()});`;
  return editsOn(h.at(step.back), edits, () =>
    [...passes.map(passCode), ...named.map((one) => editCode(h, one))].join(' '),
  );
}

function runEdits(h: History, source: Tracked, { code, apply, model, changed }: Edits): void {
  h.derive(
    () => `${source.name}.batch((draft) => { ${code()} })`,
    () => source.dictionary.batch(apply),
    model,
    !changed && source,
  );
}

export function edit(h: History, source: Tracked, edits: Edit[]): void {
  const code = (): string => edits.map((one) => editCode(h, one)).join(' ');
  runEdits(h, source, editsOn(source, edits, code));
}

export const batch: Action = (h, step) => runEdits(h, h.at(step.back), editsOf(h, step));

/** A draft shows its own writes, while its source shows none of them. */
export const readDraft: Action = (h, step) => {
  const source = h.at(step.back);
  const { name, dictionary } = source;
  const { code, apply, model } = editsOf(h, step);
  const { id, key } = h.key(step, source);
  const found = (where: Model): unknown[] => [where.size, where.has(id), where.get(id)?.value];
  const reads = `[draft, ${name}].map((d) => [d.size, d.has(k), d.get(k)])`;
  h.script.observe(
    () =>
      `((k, seen) => (${name}.batch((draft) => { ${code()} seen = ${reads}; }), seen))(${h.code(key)})`,
    () => {
      let seen: unknown;
      dictionary.batch((draft) => {
        apply(draft);
        seen = [draft, dictionary].map((d) => [d.size, d.has(key), d.get(key)]);
      });
      return seen;
    },
    is([found(model), found(source.model)]),
  );
};
