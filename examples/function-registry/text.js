// A source of functions. The demo copies it, and edits the copy while it runs.
const functions = {
  'text.case.upper': {
    doc: 'All in capitals.',
    author: 'text team',
    tags: ['case'],
    approved: true,
    run: (text) => text.toUpperCase(),
  },
  'text.case.lower': {
    doc: 'All in small letters.',
    author: 'text team',
    tags: ['case'],
    run: (text) => text.toLowerCase(),
  },
  'text.greet': {
    doc: 'A greeting.',
    author: 'web team',
    approved: true,
    run: (name) => `Hello, ${name}`,
  },
};

export default functions;

export const selfTest = () => functions['text.case.upper'].run('a') === 'A';
