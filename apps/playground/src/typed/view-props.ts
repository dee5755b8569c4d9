import type { Navigation } from '../base/history';
import type { Model } from './model';

export interface ViewProps extends Navigation {
  model: Model;
}
