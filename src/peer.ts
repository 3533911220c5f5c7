// A peer's range has no upper end, so that its next major cannot block an install. In its place,
// each entry point tries what it needs of its peer as it loads. It imports the peer as a namespace,
// or a missing name would stop the loading before that. An adapter tries it in its backend's
// `create`, so that a bundle without the backend is without the trial too.

export interface Peer {
  name: string;
  entryPoint: string;
  /** The versions that are known to work. */
  tested: string;
  /** Uses the peer as the entry point does, and tells whether it answered as expected. */
  works(): boolean;
}

export function checkPeer({ name, entryPoint, tested, works }: Peer): void {
  let cause: unknown;
  try {
    if (works()) return;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    `ec-dictionary/${entryPoint} does not work with the installed version of ${name}: use ${name} ${tested}, or upgrade ec-dictionary`,
    { cause },
  );
}
