import type { Opened } from '../worker/engine';
import type { SearchRequest } from '../worker/requests';
import type { Remote } from './remote';

export interface HitsProps {
  remote: Remote;
  opened: Opened;
  request: SearchRequest;
  count: number;
}
