import { readFileSync } from 'node:fs';
import { solve, steer } from '../../../clients/typescript';
import { equibid, ladder, table, temporaryFile } from '../../support/cli';
import { startTestDaemon, testCertificates, tokensFile } from '../../support/daemon/daemon';
import { day, history, problemOf } from '../../support/daemon/steered';
import { TERMINAL_CONTROL } from '../../support/hostile-names';

const FILE = temporaryFile('two.csv', table({ a: ladder(200, 30), b: ladder(200, 20) }));
const SOLVE = ['solve', FILE, '--budget', '1300'];

test('a session is listed, shown with its pending queries and a report, and deleted', async () => {
  const { address } = await startTestDaemon();
  const sessions = (...args) =>
    equibid(['sessions', ...args], { env: { EQUIBID_SERVER: address } });
  const id = 'week\u001b[2J';
  const platforms = [{ id: 'a\u001b[31m', bids: [0.25], connector: () => 'later' as const }];
  await solve({ address, sessionId: id, platforms, budget: 5 });

  const report = temporaryFile('report.html');
  const [listed, shown, json] = await Promise.all([
    sessions('list'),
    sessions('show', id, '--report', report),
    sessions('show', id, '--json'),
  ]);
  expect(listed.stdout).toMatch(/^week\\u001b\[2J +STOPPED +1 +20\d\d-/m);
  expect(shown.stdout).toMatch(/Waiting for 1 answer:\n.*\na\\u001b\[31m +1 +0\.25\n/);
  expect(listed.stdout + shown.stdout + json.stdout).not.toMatch(TERMINAL_CONTROL);
  expect(readFileSync(report, 'utf8')).toContain('The search waits for answers');
  expect(JSON.parse(json.stdout)).toMatchObject({
    summary: { sessionId: id },
    pending: [{ level: 1 }],
  });

  expect(await sessions('delete', id)).toMatchObject({
    code: 0,
    stdout: 'Deleted "week\\u001b[2J".\n',
  });
  const [gone, none] = await Promise.all([sessions('show', id), sessions('list', '--json')]);
  expect(gone).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('no session'),
  });
  expect(JSON.parse(none.stdout)).toEqual({ sessions: [] });
});

test('a steering session is listed, shown in every form, and deleted', async () => {
  const { address } = await startTestDaemon();
  const sessions = (...args) => equibid(['sessions', ...args, '--server', address]);
  const request = { problem: problemOf('ab'), date: day(14), outcomes: history('ab', 14) };
  const { settings } = await steer({ address, sessionId: 'march', ...request });

  const [csv, report] = [temporaryFile('changes.csv'), temporaryFile('report.html')];
  const [listed, shown, json] = await Promise.all([
    sessions('list'),
    sessions('show', 'march', '--csv', csv, '--report', report),
    sessions('show', 'march', '--json'),
  ]);
  expect(listed.stdout).toMatch(/^march +OPEN +2 .* steer$/m);
  expect(shown.stdout).toContain(day(14));
  expect(readFileSync(csv, 'utf8')).toContain(String(settings[0].setting));
  expect(readFileSync(report, 'utf8')).toContain(day(14));
  expect(JSON.parse(json.stdout).steering.response.settings).toEqual(settings);

  await sessions('delete', 'march');
  expect((await sessions('list')).stdout).toBe('There are no sessions.\n');
});

test('--session-id resumes a stopped solve from another process, but not with other figures', async () => {
  const { address } = await startTestDaemon();
  const flags = ['--server', address, '--session-id', 'monday', '--json'];
  const stopped = await equibid([...SOLVE, ...flags, '--max-queries', '4']);
  expect(stopped.code).toBe(0);
  expect(JSON.parse(stopped.stdout)).toMatchObject({ status: 'STATUS_STOPPED', queries: 4 });
  const resumed = JSON.parse((await equibid([...SOLVE, ...flags])).stdout);
  expect(resumed).toMatchObject({ status: 'STATUS_OPTIMAL', value: 1300, sessionId: 'monday' });

  const input = table({ a: ladder(200, 30), b: ladder(200, 21) });
  const changed = await equibid(['solve', '-', '--budget', '1300', ...flags], { input });
  expect(changed).toMatchObject({ code: 1, stdout: '' });
  expect(changed.stderr).toContain('session "monday" has other figures than the files for "b"');
});

test('mutual TLS and a token come from flags or from variables', async () => {
  const token = 'acme-0123456789abcdef';
  const { files } = testCertificates();
  const daemon = await startTestDaemon({
    tlsCert: files.serverCert,
    tlsKey: files.serverKey,
    tlsClientCa: files.ca,
    tokens: tokensFile({ acme: token }),
  });
  const server = daemon.address.replace('127.0.0.1', 'localhost');
  const solved = await equibid([
    ...SOLVE,
    ...['--server', server, '--session-id', 'secure', '--ca-file', files.ca],
    ...['--cert-file', files.clientCert, '--key-file', files.clientKey],
    ...['--token-file', temporaryFile('token', `${token}\r\n`)],
  ]);
  expect(solved).toMatchObject({ code: 0, stderr: '' });

  const env = {
    EQUIBID_SERVER: server,
    EQUIBID_CA_FILE: files.ca,
    EQUIBID_CERT_FILE: files.clientCert,
    EQUIBID_KEY_FILE: files.clientKey,
  };
  const [admitted, refused] = await Promise.all(
    [token, `not-${token}`].map((EQUIBID_TOKEN) =>
      equibid(['sessions', 'list'], { env: { ...env, EQUIBID_TOKEN } }),
    ),
  );
  expect(admitted.stdout).toMatch(/^secure +FINISHED/m);
  expect(refused).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('token') });
  expect(refused.stderr).not.toContain(token);
});
