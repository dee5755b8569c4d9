import type { SearchOutcome } from '../worker/engine';
import type { WorkerClient } from './worker-client';

export interface HitsProps {
  client: WorkerClient;
  found: SearchOutcome;
}
