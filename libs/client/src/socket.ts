/** The part of a WebSocket that browsers, Node and `ws` all have. */
export interface Socket {
  onopen: (() => void) | null;
  onmessage: ((event: { data: string }) => void) | null;
  onclose: (() => void) | null;
  onerror: (() => void) | null;
  send(text: string): void;
  close(): void;
}

type SocketClass = new (url: string) => Socket;

/** Node has had a WebSocket of its own only since version 22. */
export async function socketClass(): Promise<SocketClass> {
  const own = (globalThis as { WebSocket?: unknown }).WebSocket;
  return (own ?? (await import('ws')).default) as SocketClass;
}
