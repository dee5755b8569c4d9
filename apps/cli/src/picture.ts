/** The entry of the file that `--format svg` loads. */
export * from '@pal/pipeline/picture';
