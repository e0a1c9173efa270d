import { once } from 'node:events';
import { join } from 'node:path';
import { Command, type OptionValues } from 'commander';
import { startServerThread } from '../../server/thread';
import { checkVariables, readConfig, settingOptions } from './settings';

export function serveCommand(): Command {
  const command = new Command('serve').description('run the daemon').action(serve);
  for (const option of settingOptions()) command.addOption(option);
  return command;
}

async function serve(values: OptionValues): Promise<void> {
  checkVariables(process.env);
  const thread = startServerThread(join(__dirname, 'serve-worker.js'), readConfig(values));
  const passOn = (signal: NodeJS.Signals): void => thread.postMessage(signal);
  process.on('SIGTERM', passOn).on('SIGINT', passOn);
  // Rejects with what kept it from listening. A later error has no listener, and so is fatal.
  await once(thread, 'message');
}
