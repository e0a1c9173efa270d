package equibid

import (
	"context"
	"errors"
	"fmt"
	"time"

	"equibid/internal/backoff"
)

const mostRetryDelay = time.Minute

// measure calls a query's connector, with retries. It returns neither reply nor error where the
// answer is no longer needed.
func (d *dispatcher) measure(query Query) (*Reply, error) {
	connector := d.platforms[query.PlatformID].Connector
	for calls := 1; d.mayStart() && !d.answered(query); calls++ {
		reply, err := connector.call(d.calling, query)
		_, terminal := errors.AsType[terminalError](err)
		switch {
		case err == nil:
			return &reply, nil
		case errors.Is(err, ErrUnavailableLevel):
			return nil, err
		case d.calling.Err() != nil || d.answered(query):
			return nil, nil
		case terminal || errors.Is(err, ErrLater) || calls > *d.options.Retries:
			return nil, err
		}
		backoff.Pause(d.starting, backoff.Delay(calls, d.options.RetryDelay, mostRetryDelay))
	}
	return nil, nil
}

func (d *dispatcher) answered(query Query) bool { return d.outbox.Has(query.PlatformID, query.Level) }

func (d *dispatcher) mayStart() bool {
	select {
	case <-d.options.Stop: // watchStop may not have run yet.
		return false
	default:
		return d.starting.Err() == nil
	}
}

// call turns a panic into an error. The caller could not recover it on this goroutine, and the
// other connectors' answers would go down with the process.
func (c *Connector) call(ctx context.Context, query Query) (reply Reply, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = Terminal(fmt.Errorf("panic: %v", cause))
		}
	}()
	return c.Measure(ctx, query)
}
