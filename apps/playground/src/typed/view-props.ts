import type { Change, State } from '../base/link';
import type { Model } from './model';

export interface ViewProps {
  model: Model;
  state: State;
  change: Change;
}
