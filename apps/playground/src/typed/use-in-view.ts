import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Scrolls a box up or down as little as will show something in it. The page stays still. */
export function scrollToShow(box: Element | null, item: Element | null | undefined): void {
  if (!box || !item) return;
  const [outer, inner] = [box, item].map((each) => each.getBoundingClientRect());
  box.scrollTop += Math.min(
    inner.top - outer.top - 2,
    Math.max(0, inner.bottom - outer.bottom + 2),
  );
}

/** A reference to give a list, which then shows one item whenever that or `key` changes. */
export function useInView<T extends HTMLElement>(item: number, key: unknown): RefObject<T | null> {
  const list = useRef<T>(null);
  useLayoutEffect(() => scrollToShow(list.current, list.current?.children[item]), [item, key]);
  return list;
}
