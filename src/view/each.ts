// Each group has a chain of views of its own. Most depend on their group alone, and run when that
// changes. One that reads the state too, as a join does, is open: it is asked at every call.
import { needFunction } from '../keys/key.js';
import { areAlike } from './alike.js';
import type { Source } from './changes.js';
import { advance } from './follow.js';
import { Memo, type Scope } from './memo.js';
import { mapping } from './rows.js';
import { withoutState } from './without-state.js';

export type Selector = (state: unknown) => unknown;

/** A chain's scope holds a group and its snapshots only while it runs. */
export interface GroupScope extends Scope {
  group: unknown;
}

interface Chain {
  key: unknown;
  scope: GroupScope;
  select: Selector;
}

/** What a chain made of one version of its group. */
interface Row {
  chain: Chain;
  group: unknown;
  lasts: Map<object, unknown>;
  value: unknown;
  isOpen: boolean;
}

interface Each {
  input: Source;
  rows: Source;
  result: Source;
  isOpen: boolean;
}

const IDLE = new Map<object, unknown>();

function run(chain: Chain, group: unknown, state: unknown, last: Row | undefined): Row {
  const { scope, select } = chain;
  const lasts = new Map(last?.lasts);
  Object.assign(scope, { group, lasts });
  try {
    const closed = last?.isOpen ? undefined : withoutState(select);
    return { chain, group, lasts, value: closed ? closed.value : select(state), isOpen: !closed };
  } finally {
    Object.assign(scope, { group: undefined, lasts: IDLE });
  }
}

const values = /* @__PURE__ */ mapping((row) => (row as Row).value);

export function eachGroup(
  outer: Scope,
  build: (scope: GroupScope, key: unknown) => Selector,
): (input: Source, state: unknown) => Source {
  const memo = new Memo<Each>(outer);

  function chainFor(key: unknown): Chain {
    const scope: GroupScope = { group: undefined, lasts: IDLE };
    return { key, scope, select: needFunction(build(scope, key), "What each's callback gives") };
  }

  /** @param seen What this input and this state gave before. A store may have altered the state since. */
  function derive(input: Source, state: unknown, seen: Each | undefined): Each {
    const last = seen ?? memo.last;
    const from = last?.input.module === input.module ? last : undefined;
    const fresh = new Set<Row>();
    let isOpen = !!from?.isOpen;
    function rowOf(group: unknown, key: unknown): Row {
      const known = from?.rows.get(key) as Row | undefined;
      const old = known && Object.is(known.chain.key, key) ? known : undefined;
      const row = run(old?.chain ?? chainFor(key), group, state, old);
      fresh.add(row);
      isOpen ||= row.isOpen;
      return row;
    }
    function askedAgain(row: Row): Row {
      if (!row.isOpen || fresh.has(row)) return row;
      const again = run(row.chain, row.group, state, row);
      return seen && areAlike(row.value, again.value) ? { ...again, value: row.value } : again;
    }

    let rows = advance(mapping(rowOf), from && { input: from.input, derived: from.rows }, input);
    if (isOpen) rows = rows.map((row) => askedAgain(row as Row));
    const result = advance(values, from && { input: from.rows, derived: from.result }, rows);
    return { input, rows, result, isOpen };
  }

  return (input, state) => {
    const context: object = Object(state);
    const each = memo.recall(input) ?? derive(input, state, memo.recall(input, context));
    return memo.keep(each, each.isOpen ? context : undefined).result;
  };
}
