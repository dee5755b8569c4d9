/** Builds the command when npm installs this repository from its git URL. */
import { buildCommand } from './build-command.js';

const { npm_config_user_agent: agent, npm_config_install_links: copies } = process.env;
const isGlobal =
  process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';

// pnpm runs this at every install in the workspace, the one that the build starts included.
if (!agent?.startsWith('pnpm/')) {
  if (isGlobal && copies !== 'true') {
    console.error(
      'npm would link pal to a folder that it then deletes. Add --install-links:\n' +
        '  npm install --global --install-links --allow-git=root URL',
    );
    process.exit(1);
  }
  buildCommand();
}
