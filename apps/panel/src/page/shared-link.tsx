import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

/** A page's whole address, to be copied and passed on. */
export function SharedLink({ label, link }: { label: string; link: string }): VNode {
  const { href } = new URL(link, location.href);
  const [copied, setCopied] = useState(false);
  const copy = (event: Event): void => {
    event.preventDefault();
    (event.currentTarget as HTMLFormElement).querySelector('input')!.select();
    // A page that is served without TLS has no `navigator.clipboard`.
    if (isSecureContext)
      navigator.clipboard.writeText(href).then(
        () => setCopied(true),
        () => undefined,
      );
    else setCopied(document.execCommand('copy'));
  };
  return (
    <form class="invitation" onSubmit={copy}>
      <label>
        {label}
        <input readOnly value={href} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <button>{copied ? 'Copied' : 'Copy'}</button>
    </form>
  );
}
