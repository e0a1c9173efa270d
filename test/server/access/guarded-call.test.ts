import { GuardedCall } from '../../../src/server/access/guarded-call';

/** As grpc-js's own call, this hands over a request that has arrived from within `startRead`. */
function callWith(arrived: number[]) {
  let listener;
  const inner = {
    start: (given) => (listener = given),
    startRead: () => arrived.length > 0 && listener.onReceiveMessage(arrived.pop()),
  };
  const stream = { onReceiveMessage: jest.fn() };
  const call = new GuardedCall(inner as never, { streamsRequests: true } as never);
  call.start(stream as never);
  return { call, stream };
}

test('a listener that takes a call over can read any backlog without overflowing the stack', () => {
  const backlog = Array.from({ length: 100_000 }, (_, index) => index);
  const { call, stream } = callWith(backlog.toReversed());
  const read = [];
  const onReceiveMessage = (request) => {
    read.push(request);
    call.startRead();
  };
  call.takeOver({ onReceiveMessage } as never);
  expect(read).toEqual(backlog);
  expect(stream.onReceiveMessage).not.toHaveBeenCalled();
});

test('a pause holds back a backlog until its resume', () => {
  const { call } = callWith([4, 3, 2, 1]);
  const read = [];
  const onReceiveMessage = (request) => {
    if (read.push(request) === 2) call.pause();
    call.startRead();
  };
  call.takeOver({ onReceiveMessage } as never);
  expect(read).toEqual([1, 2]);
  call.resume();
  expect(read).toEqual([1, 2, 3, 4]);
});
