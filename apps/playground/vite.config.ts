import { defaultClientConditions, defineConfig } from 'vite';
import { assemblyForVite } from '../../assembly.base';

// The kernels are faster when their constants stay constants.
const rolldownOptions = { output: { topLevelVar: false } };

export default defineConfig({
  // Relative paths let the page be served from any folder.
  base: './',
  plugins: [assemblyForVite],
  resolve: { conditions: ['@pal/source', ...defaultClientConditions] },
  // Only the worker imports these, and finding one late would reload the page.
  optimizeDeps: { include: ['@pal/search > pako', '@pal/pipeline > papaparse'] },
  build: { rolldownOptions },
  worker: { format: 'es', plugins: () => [assemblyForVite], rolldownOptions },
});
