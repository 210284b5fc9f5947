import { Problem } from '../problem.js';

export function etagOf(version: number): string {
  return `"${version}"`;
}

export function checkIfMatch(ifMatch: string | undefined, version: number): void {
  if (!ifMatch) {
    const message =
      'Send If-Match with the ETag that you last read, so as not to overwrite a version that you have not seen.';
    throw new Problem('version-required', message);
  }
  const tags = ifMatch.split(',').map((tag) => tag.trim());
  const etag = etagOf(version);
  if (tags.includes('*') || tags.includes(etag)) return;
  if (tags.includes(`W/${etag}`) || tags.includes(String(version)))
    throw new Problem('stale-version', `If-Match takes the ETag in its quotes and without W/, as in ${etag}.`);
  throw staleVersion();
}

export function staleVersion(): Problem {
  return new Problem('stale-version', "If-Match is not the ETag of the scenario's newest version. Read it again.");
}
