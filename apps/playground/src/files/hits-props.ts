import type { Opened } from '../worker/engine';
import type { Remote } from './remote';

export interface HitsProps {
  remote: Remote;
  opened: Opened;
  count: number;
}
