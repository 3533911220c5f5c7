// Firefox's own console, opened and read through Marionette. Playwright drives only a Firefox of its
// own making, and no protocol for pages reaches the developer tools, which draw a formatter's markup.
import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFERENCES = {
  'marionette.port': 0,
  'network.dns.disabled': true,
  'devtools.custom-formatters.enabled': true,
};

async function portOf(firefox) {
  let output = '';
  for await (const [chunk] of on(firefox.stdout, 'data', { close: ['end'] })) {
    const [, port] = /Listening on port (\d+)\s/.exec((output += chunk)) ?? [];
    if (port) return Number(port);
  }
  throw new Error(`Firefox ended before it listened:\n${output}`);
}

/** Each message is its length in bytes, a colon, and JSON. */
async function* messagesOf(socket) {
  let rest = Buffer.alloc(0);
  for await (const chunk of socket) {
    rest = Buffer.concat([rest, chunk]);
    for (let start; (start = rest.indexOf(':') + 1) > 0;) {
      const end = start + parseInt(rest.toString('utf8', 0, start));
      if (end > rest.length) break;
      yield JSON.parse(rest.toString('utf8', start, end));
      rest = rest.subarray(end);
    }
  }
}

async function marionette(port) {
  const socket = connect(port, '127.0.0.1');
  const messages = messagesOf(socket);
  await messages.next();
  return async (command, parameters) => {
    const text = JSON.stringify([0, 0, command, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result.value;
  };
}

/** Runs in the browser's own window. It opens the first thing logged, and gives its lines as drawn. */
async function readConsole(window, ChromeUtils) {
  const { require } = ChromeUtils.importESModule(
    'resource://devtools/shared/loader/Loader.sys.mjs',
  );
  const { gDevTools } = require('devtools/client/framework/devtools');
  const tab = window.gBrowser.selectedTab;
  const toolbox = await gDevTools.showToolboxForTab(tab, { toolId: 'webconsole' });
  const { document } = toolbox.getCurrentPanel().hud.ui;
  async function drawn(selector) {
    while (!document.querySelector(selector)) await new Promise((r) => window.setTimeout(r, 50));
    return [...document.querySelectorAll(selector)];
  }
  const [header] = await drawn('.objectBox-jsonml');
  header.click();
  return [header, ...(await drawn('.objectBox-jsonml-body-wrapper li'))].map((e) => e.innerText);
}

/** The title and the lines that Firefox's console shows for the one object that a script logs. */
export async function shownByFirefox(script) {
  const profile = mkdtempSync(join(tmpdir(), 'firefox-'));
  const lineOf = ([name, value]) => `user_pref("${name}", ${value});\n`;
  writeFileSync(join(profile, 'user.js'), Object.entries(PREFERENCES).map(lineOf).join(''));
  writeFileSync(join(profile, 'page.js'), script);
  writeFileSync(
    join(profile, 'page.html'),
    '<meta charset="utf-8"><script src="page.js"></script>',
  );
  const flags = [
    '--headless',
    '--marionette',
    '--remote-allow-system-access',
    '--profile',
    profile,
  ];
  const firefox = spawn(process.env.FIREFOX || 'firefox-esr', flags, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(firefox, 'spawn');
  const exited = once(firefox, 'exit');
  try {
    const send = await marionette(await portOf(firefox));
    await send('WebDriver:NewSession', { timeouts: { script: 120_000 } });
    await send('WebDriver:Navigate', { url: `file://${profile}/page.html` });
    await send('Marionette:SetContext', { value: 'chrome' });
    return await send('WebDriver:ExecuteScript', {
      script: `return (${readConsole})(window, ChromeUtils)`,
    });
  } finally {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
