package equibid

import (
	"context"
	"sync"
	"time"

	"google.golang.org/grpc/metadata"

	"equibid/equibidv1"
)

// How long an aborted stream waits for the daemon to acknowledge its last answers.
const abortGrace = time.Second

// stream runs one Solve stream to its solution or error.
func (c *conversation) stream(ctx context.Context) (*equibidv1.Solution, *Error) {
	channel, err := openChannel(c.options)
	if err != nil {
		return nil, &Error{Code: InvalidArgument, message: printable(err.Error()), cause: err}
	}
	defer channel.Close()
	var sender sync.WaitGroup
	defer sender.Wait()

	// The call outlives ctx for a moment, and takes none of its deadline or metadata.
	call, hangUp := context.WithCancel(context.Background())
	defer hangUp()
	defer context.AfterFunc(ctx, func() {
		c.dispatcher.outbox.close(nil)
		pause(call, abortGrace)
		hangUp()
	})()
	headers := metadata.MD{}
	if c.options.Token != "" {
		headers.Set("authorization", "Bearer "+c.options.Token)
	}

	stream, err := equibidv1.NewSolverServiceClient(channel).Solve(metadata.NewOutgoingContext(call, headers))
	if err != nil {
		return nil, fromStatus(err)
	}
	sender.Go(func() {
		start := &equibidv1.SolveRequest{Message: &equibidv1.SolveRequest_Start{Start: c.start}}
		if stream.Send(start) == nil {
			c.dispatcher.outbox.sendTo(stream.Send, call.Done())
		}
	})
	for {
		response, err := stream.Recv()
		if err != nil {
			return nil, fromStatus(err)
		}
		c.reached = true
		if solution := response.GetSolution(); solution != nil {
			return solution, nil
		}
		if round := response.GetQueries(); round != nil {
			if failure := c.openRound(round); failure != nil {
				return nil, failure
			}
		}
	}
}
