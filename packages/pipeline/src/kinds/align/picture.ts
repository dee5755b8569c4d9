import { grouped } from '@pal/drawing';
import { aroundLoop, repeatsIn, type PictureStyle } from '../../picture/style';
import type { AlignHit, AlignSpec } from './plan';

export function alignStyle({ mode, filter: { wobble } }: AlignSpec): PictureStyle<AlignHit> {
  return {
    title: repeatsIn(mode),
    strength: 'score',
    shade: 'identity',
    markOf: ({ start, end, leftEnd, rightStart, score, identity }) => ({
      ...{ start, end, arms: [leftEnd, rightStart] },
      ...{ strength: score, shade: identity },
    }),
    stemOf(_record, hit) {
      const { start, leftEnd, rightStart, end, loop, score, identity } = hit;
      const arms = [...new Set([leftEnd - start, end - rightStart])].map(grouped).join(' and ');
      const words = `arms of ${arms} ${aroundLoop(loop, mode)}, score ${grouped(score)}, ${identity}% identity`;
      return { ...hit, words, wobble };
    },
  };
}
