import * as drawing from '@pal/pipeline/picture';
import { contentFile } from '../core/content';
import type { Platform } from '../core/platform';
import { gunzip } from './gunzip';

/** It needs nothing of Node, and runs there too. */
export const WEB: Platform = { gunzip, fileOf: contentFile, loadDrawing: async () => drawing };
