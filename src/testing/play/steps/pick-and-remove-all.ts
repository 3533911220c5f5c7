import type { Action } from '../history.js';
import { keysOf } from './bulk.js';

function selecting(method: 'pick' | 'removeAll'): Action {
  return (h, step) => {
    const from = h.at(step.back);
    const { code, spellings } = keysOf(h, step);
    const ids = new Set(spellings.map(({ id }) => id));
    const model = from.model.filter(({ id }) => ids.has(id) === (method === 'pick'));
    const keys = spellings.map(({ key }) => key);
    const once = step.form % 2 === 1;
    h.derive(
      () => `${from.name}.${method}(${code()}${once ? '.values()' : ''})`,
      () => from.dictionary[method](once ? keys.values() : keys),
      model,
      model.size === from.model.size && from,
    );
  };
}

export const pick = selecting('pick');
export const removeAll = selecting('removeAll');
