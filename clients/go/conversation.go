package equibid

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"equibid/equibidv1"
)

const (
	firstReconnectDelay = 100 * time.Millisecond
	mostReconnectDelay  = 10 * time.Second
)

// A conversation carries one solve through as many streams as it takes.
type conversation struct {
	options    Options
	start      *equibidv1.Start
	dispatcher *dispatcher

	reached bool
	rounds  int32
	// openedAt is when the present stream had its first round.
	openedAt time.Time
	// The failures since the daemon last did something useful, and when they began.
	failures     int
	failingSince time.Time
}

// run returns neither solution nor error if the context ends between two streams.
func (c *conversation) run(ctx context.Context) (*equibidv1.Solution, *Error) {
	for ctx.Err() == nil {
		c.openedAt = time.Time{}
		solution, failure := c.stream(ctx)
		if failure == nil || failure.Code != Unavailable || ctx.Err() != nil {
			return solution, failure
		}
		delay, failure := c.delayAfter(failure)
		if failure != nil {
			return nil, failure
		}
		pause(ctx, delay)
	}
	return nil, nil
}

func (c *conversation) openRound(round *equibidv1.Queries) *Error {
	progress := cmp.Or(round.Progress, &equibidv1.Progress{})
	if progress.Rounds != c.rounds {
		c.rounds, c.failures = progress.Rounds, 0
	}
	c.openedAt = cmp.Or(c.openedAt, time.Now())
	if c.options.OnProgress != nil {
		c.options.OnProgress(Progress{
			SessionID:  c.start.SessionId,
			Queries:    int(progress.Queries),
			Rounds:     int(progress.Rounds),
			Pending:    len(round.Queries),
			Value:      progress.Value,
			UpperBound: progress.UpperBound,
		})
	}
	return c.dispatcher.ask(round.Queries)
}

// delayAfter says how long to wait before the next attempt, or why there is to be none.
func (c *conversation) delayAfter(failure *Error) (time.Duration, *Error) {
	// A daemon that reopens the same round and fails at once is still down.
	if c.failures == 0 || !c.openedAt.IsZero() && time.Since(c.openedAt) > mostReconnectDelay {
		c.failures, c.failingSince = 0, time.Now()
	}
	c.failures++
	delay := backoff(c.failures, firstReconnectDelay, mostReconnectDelay)
	timeout := c.options.ConnectTimeout
	if c.reached {
		timeout = c.options.ReconnectTimeout
	}
	// Giving up while a connector runs would waste a query that is being paid for.
	if !c.dispatcher.busy() {
		delay = min(delay, timeout-time.Since(c.failingSince))
	}
	if delay <= 0 {
		return 0, &Error{Code: Unavailable, message: c.describe(failure), cause: failure.cause}
	}
	if c.reached && c.options.OnReconnect != nil {
		c.options.OnReconnect(failure)
	}
	return delay, nil
}

func (c *conversation) describe(failure *Error) string {
	if c.reached {
		return fmt.Sprintf("the daemon at %s was unavailable for %v: %s",
			c.options.Address, c.options.ReconnectTimeout, failure.message)
	}
	return fmt.Sprintf("cannot reach a daemon at %s (%s). Check that `equibid serve` is running "+
		"there, and that client and daemon agree on TLS and certificates.",
		c.options.Address, failure.message)
}
