import { isSequenceMode } from '../../base/modes';
import type { PictureStyle } from '../../picture/style';
import type { PlacedRun, RunsSpec } from './plan';

export function runsStyle({ mode }: RunsSpec): PictureStyle<PlacedRun> {
  return {
    title: isSequenceMode(mode) ? 'Tandem repeats' : 'Runs',
    strength: 'length',
    shade: 'period',
    markOf: ({ start, end, length, period }) => ({ start, end, strength: length, shade: period }),
  };
}
