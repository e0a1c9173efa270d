// Package equibid is the Go client of equibid, which finds the optimal bids across ad platforms in
// the fewest queries. The generated stubs and every message are in [equibidv1].
package equibid

import (
	"cmp"
	"context"
	"errors"

	"equibid/equibidv1"
)

// Solve finds the bids with the most value, asking the platforms' connectors as little as it can.
//
// Look at the solution's status: a connector that failed or returned [ErrLater], MaxQueries and
// Stop all give the best plan so far, as STATUS_STOPPED, and the session can be resumed.
//
// When ctx ends, Solve sends the answers that it has and returns without waiting for the running
// connectors. Every error is an [*Error], with the session's id and answers once there is a session.
func Solve(ctx context.Context, problem Problem, options Options) (*equibidv1.Solution, error) {
	calling, endCalls := context.WithCancel(ctx)
	defer endCalls()
	c, err := newConversation(calling, problem, options.withDefaults())
	if err != nil {
		return nil, &Error{Code: InvalidArgument, message: err.Error()}
	}
	go c.dispatcher.watchStop()

	solution, failure := c.run(ctx)
	if ctx.Err() != nil {
		cause := errors.Join(ctx.Err(), context.Cause(ctx))
		failure = &Error{Code: Aborted, message: "aborted: " + context.Cause(ctx).Error(), cause: cause}
	}
	failure = cmp.Or(failure, c.dispatcher.badReply())
	if failure == nil {
		return solution, nil
	}
	failure.SessionID, failure.solution = c.start.SessionId, solution
	failure.answers, _ = c.dispatcher.outbox.after(0)
	return nil, failure
}

func newConversation(ctx context.Context, problem Problem, options Options) (*conversation, error) {
	if err := checkConnection(options); err != nil {
		return nil, err
	}
	start, err := toStart(problem, options)
	if err != nil {
		return nil, err
	}
	dispatcher, err := newDispatcher(ctx, problem.Platforms, options)
	return &conversation{options: options, start: start, dispatcher: dispatcher, rounds: -1}, err
}
