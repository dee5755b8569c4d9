/** The entry of the file that `--format svg` loads. */
export { Picture } from '@pal/pipeline/picture';
