// Compiled with exactOptionalPropertyTypes, under which `undefined` is not an absent property.
import { mergeIn, removeIn } from 'ec-dictionary';

declare const user: { id: string; nick?: string; note: string | undefined };

mergeIn(user, [], { id: 'a', note: undefined });
// @ts-expect-error A required field.
mergeIn(user, [], { id: undefined });

removeIn(user, ['nick']);
// @ts-expect-error It may be undefined, but must be there.
removeIn(user, ['note']);
