package equibid

import (
	"context"
	"sync/atomic"
	"testing"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"equibid/equibidv1"
)

// steering is a daemon that ends its first calls with these codes, and then replies.
func steering(t *testing.T, endings ...codes.Code) (address string) {
	var calls atomic.Int32
	return serveAll(t, scripted{steer: func() error {
		if call := int(calls.Add(1)); call <= len(endings) {
			return status.Error(endings[call-1], "no store")
		}
		return nil
	}})
}

func TestSteerWaitsForAStoreThatIsDown(t *testing.T) {
	var reasons []error
	_, err := Steer(t.Context(), &equibidv1.SteerRequest{}, SteerOptions{
		Address:        steering(t, codes.Unavailable, codes.Unavailable),
		ConnectTimeout: time.Nanosecond,
		OnReconnect:    func(reason error) { reasons = append(reasons, reason) },
	})
	if err != nil || len(reasons) != 2 {
		t.Fatalf("got %v after %v", err, reasons)
	}
	wantError(t, reasons[0], Unavailable, "no store")
}

func TestSteerDoesNotRepeatACallThatWasRefused(t *testing.T) {
	request := &equibidv1.SteerRequest{SessionId: "s"}
	_, err := Steer(t.Context(), request, SteerOptions{Address: steering(t, codes.FailedPrecondition)})
	if failure := wantError(t, err, Conflict, "no store"); failure.SessionID != "s" {
		t.Errorf("got %#v", failure)
	}
}

func TestSteerEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	address := serveAll(t, scripted{steer: func() error { cancel(); <-t.Context().Done(); return nil }})
	_, err := Steer(ctx, &equibidv1.SteerRequest{}, SteerOptions{Address: address})
	wantError(t, err, Aborted, "canceled")
}

func TestSteerNamesAnIDThatTheWireWouldNotCarry(t *testing.T) {
	request := &equibidv1.SteerRequest{Outcomes: []*equibidv1.Outcome{{PlatformId: "\xff"}}}
	_, err := Steer(t.Context(), request, SteerOptions{Address: steering(t)})
	wantError(t, err, InvalidArgument, "bad outcome at index 0: PlatformId")
}
