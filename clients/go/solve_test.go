package equibid

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

func TestWhatIsValidInABadReplyIsKept(t *testing.T) {
	curve := []Measurement{{Level: 9}, {Level: 2, Cost: 3, Value: 3}}
	problem := problemOf(replying(Reply{Cost: 1, Value: 2, MarginalCost: new(-1.0), Volunteered: curve}))
	_, err := Solve(t.Context(), problem, Options{Address: serve(t, oneRound("a"))})
	failure := wantError(t, err, InvalidReply, `"a" at level 1: MarginalCost is -1`)
	want := []Answer{{"a", curve[1]}, {"a", Measurement{Level: 1, Cost: 1, Value: 2}}}
	if !slices.Equal(failure.Answers(), want) || failure.Solution().Value != 2 {
		t.Errorf("got %v and %v", failure.Answers(), failure.Solution())
	}
}

func TestAPanicIsAFailureThatWaitsForOtherConnectors(t *testing.T) {
	running, failed := make(chan struct{}), make(chan struct{})
	panicking := &Connector{Concurrency: 1, Measure: func(context.Context, Query) (Reply, error) {
		<-running
		close(failed)
		panic("\xff" + strings.Repeat("é", 2000))
	}}
	slow := &Connector{Concurrency: 1, Measure: func(context.Context, Query) (Reply, error) {
		close(running)
		<-failed
		time.Sleep(50 * time.Millisecond)
		return Reply{}, nil
	}}
	solution, err := Solve(t.Context(), problemOf(panicking, slow), Options{Address: serve(t, oneRound("a", "b"))})
	if err != nil || solution.Value != 1 || solution.Warnings[0].Message != "panic: \ufffd"+strings.Repeat("é", 992) {
		t.Errorf("got %v, %v", solution, err)
	}
}

func TestACancelledSolveWrapsTheContextsErrorAndCause(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cause := errors.New("going home")
	var told Progress
	_, err := Solve(ctx, problemOf(replying(Reply{})), Options{
		Address:    serve(t, oneRound("a")),
		OnProgress: func(progress Progress) { told = progress; cancel(cause) },
	})
	failure := wantError(t, err, Aborted, "going home")
	if !errors.Is(err, context.Canceled) || !errors.Is(err, cause) || len(failure.Answers()) > 0 {
		t.Errorf("got %#v", failure)
	}
	if told != (Progress{SessionID: failure.SessionID, Rounds: 2, Pending: 1}) {
		t.Errorf("was told %+v", told)
	}
}

func TestADaemonThatFailsAfterReopeningEachTimeIsGivenUp(t *testing.T) {
	address := serve(t, func(s stream) error {
		askLevelOne(s, "a")
		return status.Error(codes.Unavailable, "disk\x1b[2J full")
	})
	var reason error
	_, err := Solve(t.Context(), problemOf(replying(Reply{})), Options{
		Address:          address,
		ReconnectTimeout: 500 * time.Millisecond,
		OnReconnect:      func(err error) { reason = err },
	})
	wantError(t, err, Unavailable, `unavailable for 500ms: disk\x1b[2J full`)
	wantError(t, reason, Unavailable, "full")
}

func TestADaemonThatMisbehavesIsAnInternalError(t *testing.T) {
	for message, script := range map[string]func(stream) error{
		"no solution":           func(stream) error { return nil },
		`unknown platform, "b"`: oneRound("b"),
	} {
		_, err := Solve(t.Context(), problemOf(replying(Reply{})), Options{Address: serve(t, script)})
		wantError(t, err, Internal, message)
	}
}

func TestASolveWaitsForAStoreThatIsDownWhenItBegins(t *testing.T) {
	var calls atomic.Int32
	address := serve(t, func(s stream) error {
		if calls.Add(1) < 3 {
			return status.Error(codes.Unavailable, "no store")
		}
		return finish(s)
	})
	options := Options{Address: address, ConnectTimeout: time.Nanosecond}
	if _, err := Solve(t.Context(), problemOf(replying(Reply{})), options); err != nil {
		t.Error(err)
	}
}
