import { spawnSync } from 'node:child_process';
import { chromium, type Browser } from 'playwright-core';

function pathOf(program: string): string {
  return spawnSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).stdout?.trim() ?? '';
}

/** The headless shell draws pages alike, and saves a second or more of building a browser's window round each. */
export const CHROMIUM = pathOf('chromium-headless-shell') ? 'chromium-headless-shell' : 'chromium';

/** The system's own Chromium, from the PATH. Playwright downloads none. */
export function launchChromium(): Promise<Browser> {
  const executablePath = pathOf(CHROMIUM);
  if (!executablePath) throw new Error('Chromium is not on the PATH.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
