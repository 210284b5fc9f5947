import { execFileSync } from 'node:child_process';
import { chromium, type Browser } from 'playwright-core';

/** The system's own Chromium, from the PATH. Playwright downloads none. */
export function launchChromium(): Promise<Browser> {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
