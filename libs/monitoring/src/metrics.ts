import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const DROP_REASONS = ['slow', 'silent', 'never-joined', 'too-large', 'over-limit', 'revoked'] as const;
export type DropReason = (typeof DROP_REASONS)[number];

export const METRICS_TYPE = Registry.PROMETHEUS_CONTENT_TYPE;

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];

/** What one process tells Prometheus. A label's values come from a short list of ours, never from a client. */
export class Metrics {
  private readonly registry = new Registry();

  // A worker's.
  readonly liveSessions = new Gauge(this.named('live_sessions', 'Sessions that this worker is running.'));
  readonly capacity = new Gauge(this.named('session_capacity', 'The most sessions that this worker takes.'));
  readonly waitingSessions = new Gauge(
    this.named('waiting_sessions', 'Sessions that wait for a worker. Every worker reports the whole queue.'),
  );
  readonly clockLag = new Histogram({
    ...this.named('clock_lag_seconds', 'How far running clocks are behind their speed, in real seconds.'),
    buckets: SECONDS,
  });
  readonly takeovers = new Counter(this.named('takeovers_total', 'Sessions taken over from an earlier worker.'));
  readonly failedSessions = new Counter(this.named('failed_sessions_total', 'Sessions stopped as their game threw.'));

  // An api's.
  readonly timeToAcknowledge = new Histogram({
    ...this.named('command_ack_seconds', 'The time from the arrival of a command to its acknowledgement.'),
    buckets: SECONDS,
  });
  readonly openSockets = new Gauge(this.named('open_sockets', 'Open WebSockets.'));
  readonly droppedClients = new Counter({
    ...this.named('dropped_clients_total', 'WebSockets that the server has closed, by reason.'),
    labelNames: ['reason'] as const,
  });
  readonly requests = new Counter({
    ...this.named('http_requests_total', 'HTTP requests, by route pattern and status.'),
    labelNames: ['method', 'route', 'status'] as const,
  });
  readonly requestTime = new Histogram({
    ...this.named('http_request_seconds', 'The time to answer an HTTP request, by route pattern.'),
    labelNames: ['method', 'route'] as const,
    buckets: SECONDS,
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
    // A series that appears with its first event shows no increase for that event.
    for (const reason of DROP_REASONS) this.droppedClients.inc({ reason }, 0);
  }

  dropped(reason: DropReason): void {
    this.droppedClients.inc({ reason });
  }

  text(): Promise<string> {
    return this.registry.metrics();
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `highball_${name}`, help, registers: [this.registry] };
  }
}
