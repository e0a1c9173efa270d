import { Command, type OptionValues } from 'commander';
import { startDaemon } from '../../server/daemon';
import { captureOutput, createLog } from '../../server/operations/log';
import { checkVariables, readConfig, settingOptions } from './settings';

export function serveCommand(): Command {
  const command = new Command('serve').description('run the daemon').action(serve);
  for (const option of settingOptions()) command.addOption(option);
  return command;
}

async function serve(values: OptionValues): Promise<void> {
  checkVariables(process.env);
  const config = readConfig(values);
  const log = createLog(config.logLevel);
  captureOutput(log);
  const signalled = new Promise<void>((resolve) => {
    const onSignal = (signal: NodeJS.Signals): void => {
      log.info({ signal }, 'stopping');
      resolve();
    };
    process.on('SIGTERM', onSignal).on('SIGINT', onSignal);
  });
  // A start may wait long for its store, and has nothing to drain until it listens.
  const daemon = await Promise.race([startDaemon(config, log), signalled]);
  await signalled;
  await daemon?.stop();
  log.info('stopped');
  process.exit(0); // A connection that never began its TLS handshake is still open.
}
