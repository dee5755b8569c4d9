import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** A reference to give a list, which then scrolls to keep one item in view. The page stays still. */
export function useInView<T extends HTMLElement>(item: number, of: unknown): RefObject<T | null> {
  const list = useRef<T>(null);
  useLayoutEffect(() => {
    const child = list.current?.children[item];
    if (!list.current || !child) return;
    const [outer, inner] = [list.current, child].map((each) => each.getBoundingClientRect());
    list.current.scrollTop +=
      Math.min(0, inner.top - outer.top) || Math.max(0, inner.bottom - outer.bottom);
  }, [item, of]);
  return list;
}
