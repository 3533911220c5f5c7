// One process runs them all, so that they share a server and a browser.
import './test/editing.js';
import './test/saving.js';
import './test/tabs.js';
import './test/earlier.js';
