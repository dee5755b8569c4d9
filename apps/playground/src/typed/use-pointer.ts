import type { Span } from '@pal/manacher-compact';
import type { ComponentProps } from 'preact';
import { useRef } from 'preact/hooks';

/** A pointer that moves fewer pixels than this has clicked. */
const SLOP = 5;

export interface PointerProps {
  onPick: (center: number) => void;
  /** Gets where a drag began and where it is, in symbols. */
  onDrag?: (from: number, to: number) => void;
  /** The heights at which a finger drags. Anywhere else it scrolls. */
  dragBand?: Span;
}

/** The handlers that tell a click from a drag. `positionAt` takes pixels from the drawing's left. */
export function usePointer(
  { onPick, onDrag, dragBand }: PointerProps,
  positionAt: (x: number) => number,
): ComponentProps<'svg'> {
  const press = useRef<{ x: number; hasMoved: boolean }>(undefined);
  const isInBand = useRef(false);
  const boxOf = (event: Event): DOMRect => (event.currentTarget as Element).getBoundingClientRect();
  const xOf = (event: PointerEvent): number => event.clientX - boxOf(event).left;
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { x: xOf(event), hasMoved: false };
    },
    onPointerMove(event) {
      if (press.current === undefined || onDrag === undefined) return;
      if (event.pointerType === 'touch' && !isInBand.current) return;
      press.current.hasMoved ||= Math.abs(xOf(event) - press.current.x) >= SLOP;
      if (press.current.hasMoved) onDrag(positionAt(press.current.x), positionAt(xOf(event)));
    },
    onPointerUp(event) {
      if (press.current?.hasMoved === false) onPick(Math.round(2 * positionAt(xOf(event))));
      press.current = undefined;
    },
    onPointerCancel: () => (press.current = undefined),
    onTouchStart(event) {
      const y = event.touches[0].clientY - boxOf(event).top;
      isInBand.current = dragBand !== undefined && y >= dragBand.start && y < dragBand.end;
      if (isInBand.current) event.preventDefault();
    },
  };
}
