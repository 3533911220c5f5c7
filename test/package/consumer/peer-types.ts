import { Dict, type Dictionary } from 'ec-dictionary';
import * as D from 'ec-dictionary/fp-ts';
import { toImmutable } from 'ec-dictionary/immutable';
import { checkBackend } from 'ec-dictionary/testing';
import * as O from 'fp-ts/lib/Option.js';

const d = Dict.from([['a', 1]]);

export const all: O.Option<Dictionary<string, number>> = D.Traversable.traverse(O.Applicative)(
  d,
  O.some,
);
export const one: number | undefined = toImmutable(d).get('a');
export const ok: boolean = checkBackend(D.FpTsDict).ok;
