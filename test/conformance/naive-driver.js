/**
 * A client as one might first write it, with its driver. It solves, and reconnects, but remembers
 * nothing, has no limit, sends only cost and value, and knows of no constraint but the budget.
 */
const { createInterface } = require('node:readline');
const { credentials, status } = require('@grpc/grpc-js');
const { protocol } = require('equibid/client');

const { stdin, stdout } = require('node:process');
const say = (line) => stdout.write(`${JSON.stringify(line)}\n`);
const calls = [];
let stream;

function connect(job) {
  const start = protocol.Start.fromJSON(job.start);
  start.problem.targetRoas = undefined;
  stream = new protocol.SolverServiceClient(job.address, credentials.createInsecure()).solve();
  stream.write({ message: { $case: 'start', value: start } });
  stream.on('error', ({ code, details }) => {
    if (code === status.UNAVAILABLE) connect(job);
    else say({ error: { code: 'internal', message: details } });
  });
  stream.on('data', ({ message: { $case, value } }) => {
    if ($case === 'solution') say({ solution: protocol.Solution.toJSON(value) });
    for (const query of $case === 'queries' ? value.queries : []) {
      say({ call: calls.push(query) - 1, query: { ...query, bid: query.bid ?? query.level } });
    }
  });
}

createInterface(stdin).on('line', (text) => {
  const line = JSON.parse(text);
  if (line.start) return connect(line);
  if (!line.reply) return stream.write({ message: { $case: 'stop', value: {} } });
  const answers = [{ ...calls[line.call], cost: line.reply.cost, value: line.reply.value }];
  stream.write({ message: { $case: 'answers', value: { answers } } });
});
