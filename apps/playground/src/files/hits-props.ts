import type { Found } from '../worker/engine';
import type { Remote } from './remote';

export interface HitsProps {
  remote: Remote;
  found: Found;
}
