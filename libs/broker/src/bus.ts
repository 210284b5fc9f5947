export type Listener = (message: string) => void;
export type Unsubscribe = () => void;

/** Carries text between the api and the workers, in order and at most once. */
export interface Bus {
  /** Resolves to whether anyone was listening. */
  publish(channel: string, message: string): Promise<boolean>;
  /** Resolves once messages will be heard. */
  subscribe(channel: string, listener: Listener): Promise<Unsubscribe>;
  /** The listener is told whenever messages may have been lost, to or from this process. */
  onGap(listener: () => void): void;
  isUp(): boolean;
  close(): Promise<void>;
}
