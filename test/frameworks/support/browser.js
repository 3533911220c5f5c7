import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

export function launchChromium() {
  const found = execFileSync('which', [process.env.CHROMIUM || 'chromium'], { encoding: 'utf8' });
  return chromium.launch({ executablePath: found.trim() });
}
