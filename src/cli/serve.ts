import { Command, type OptionValues } from 'commander';
import { limitHeapGrowth } from '../server/heap';
import { checkVariables, readConfig, settingOptions } from './serve-settings';

export function serveCommand(): Command {
  const command = new Command('serve').description('run the daemon').action(serve);
  for (const option of settingOptions()) command.addOption(option);
  return command;
}

async function serve(values: OptionValues): Promise<void> {
  checkVariables(process.env);
  const config = readConfig(values);
  const signalled = new Promise<NodeJS.Signals>((resolve) => {
    process.on('SIGTERM', resolve).on('SIGINT', resolve);
  });
  // Loaded here so that the other commands start fast.
  const { createLog } = await import('../server/log.js');
  const { startDaemon } = await import('../server/daemon.js');
  limitHeapGrowth();
  const log = createLog(config.logLevel);
  const daemon = await startDaemon(config, log);
  log.info({ signal: await signalled }, 'stopping');
  await daemon.stop();
  log.info('stopped');
  process.exit(0); // A drain that timed out may have left a connection open.
}
