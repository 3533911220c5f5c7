export { defineCodec, type Codec } from './codec.js';
export { decode } from './decode.js';
export { encode } from './encode.js';
export type { Encoded } from './format.js';
export type { Modules, ModulesAndCodecs } from './names.js';
