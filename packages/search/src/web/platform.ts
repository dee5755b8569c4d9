import { drawDensity, drawHits } from '@pal/pipeline/picture';
import { contentFile } from '../core/content';
import type { FileAccess, Platform } from '../core/platform';
import { gunzip } from './gunzip';

/** Apart from `WEB`, so that a program that only reads need not bundle the drawing code. */
export const WEB_FILES: FileAccess = { gunzip, fileOf: contentFile };

/** It needs nothing of Node, and runs there too. */
export const WEB: Platform = { ...WEB_FILES, loadDrawing: async () => ({ drawDensity, drawHits }) };
