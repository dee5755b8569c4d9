/** The entry of each thread that `@pal/search/node` starts. */
import { serveSearches } from './threads/serve';

serveSearches();
