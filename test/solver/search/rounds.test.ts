import { Ladder } from '../../../src/solver/measured/ladder';
import { Rounds } from '../../../src/solver/search/rounds';

function setUp() {
  const [a, b] = ['a', 'b'].map((id, rank) => new Ladder({ id, levels: 9 }, rank));
  const open = new Rounds(2);
  const ask = (ladder: Ladder, ...levels: number[]) =>
    open.open(
      levels.map((level) => ({ ladder, own: level })),
      open.progress,
    );
  const listed = () => open.pending.map(({ platformId, level }) => `${platformId}${level}`);
  return { a, b, open, ask, listed };
}

test('asks stay in their order, whatever the order of the answers', () => {
  const { a, b, open, ask, listed } = setUp();
  ask(b, 5);
  ask(a, 7, 5, 2);
  expect([open.noteAnswer(a, 7), open.noteAnswer(a, 2)]).toEqual([true, true]);
  expect([open.noteAnswer(a, 7), open.noteAnswer(b, 2)]).toEqual([false, false]);
  ask(a, 1);
  expect([open.pending.length, listed()]).toEqual([3, ['b5', 'a5', 'a1']]);
  expect([open.noteAnswer(a, 5), open.noteAnswer(b, 5), open.noteAnswer(a, 1)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([open.pending.length, listed()]).toEqual([0, []]);
});

test('a level that is measured or open already is not added', () => {
  const { a, open, ask, listed } = setUp();
  a.enter(3, { level: 3, cost: 1, value: 1 });
  ask(a, 3, 4, 6, 4);
  open.noteAnswer(a, 4);
  ask(a, 6);
  expect([open.pending.length, listed()]).toEqual([1, ['a6']]);
});
