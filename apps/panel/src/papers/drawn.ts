import type { Shape } from '@highball/client';
import { h, type VNode } from 'preact';

export function drawn({ tag, attributes, children }: Shape): VNode {
  return h(tag, attributes, ...children.map((child) => (typeof child === 'string' ? child : drawn(child))));
}
