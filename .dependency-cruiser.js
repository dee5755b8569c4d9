/** The pipeline's folders, in the order in which data passes them. */
const STAGES = [
  'base',
  'features',
  'read',
  'index',
  'run',
  'format',
  'picture',
  'kind',
  'summary',
  'kinds',
  'search',
];

/** Imports run one way: no circle of files or of folders, type imports included. */
export default {
  forbidden: [
    ...STAGES.slice(0, -1).map((stage, i) => ({
      name: `${stage}-knows-no-later-stage`,
      severity: 'error',
      from: { path: `^packages/pipeline/src/${stage}/` },
      to: { path: `^packages/pipeline/src/(${STAGES.slice(i + 1).join('|')})/` },
    })),
    { name: 'no-circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-circle-of-folders',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
    {
      name: 'no-import-from-the-folder-above',
      comment:
        'A folder imports its subfolders, so this would close a circle. Use a sibling folder.',
      severity: 'error',
      // `@pal/serialize/node` is an entry of its own, which nothing above it imports.
      from: { path: '^(.*/src)/[^/]+/', pathNot: '^packages/serialize/src/node/' },
      to: { path: '^$1/[^/]+$' },
    },
  ],
  options: {
    includeOnly: '^((packages|apps)/[^/]+|bench|scripts)/src/',
    exclude: '\\.test\\.ts$',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['@pal/source', 'import'],
    },
  },
};
