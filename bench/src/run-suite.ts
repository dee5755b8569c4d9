/** Runs one suite and prints its report as JSON, or else what is missing for it. */
import * as suites from './suites';
import { Missing } from './kit/tools';

try {
  console.log(JSON.stringify(await suites[process.argv[2] as keyof typeof suites]()));
} catch (error) {
  if (!(error instanceof Missing)) throw error;
  console.log(JSON.stringify({ missing: error.message }));
}
