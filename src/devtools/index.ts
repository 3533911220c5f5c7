import { formatter } from './formatter.js';

/** Marks the formatter of any loaded copy of this package. */
const OURS = /* @__PURE__ */ Symbol.for('ec-dictionary.devtools');

/**
 * Makes the consoles of Chrome and Firefox show a dictionary or a set as its name and size, and
 * under that its entries. "Custom formatters" must be on in their settings. A second call does
 * nothing, and outside a browser nothing reads what it installs.
 *
 * @example
 * if (import.meta.env.DEV) installDevtools();
 */
export function installDevtools(): void {
  const host = globalThis as { devtoolsFormatters?: ({ [OURS]?: true } | undefined)[] };
  const installed = (host.devtoolsFormatters ??= []);
  if (!installed.some((other) => other?.[OURS])) installed.push({ ...formatter, [OURS]: true });
}
