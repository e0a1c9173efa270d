package equibid

import (
	"cmp"
	"context"
	"crypto/tls"
	"fmt"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"equibid/equibidv1"
	"equibid/internal/transport"
)

// SteerOptions say how to reach the daemon. Each field is as in [Options], except that the default
// ReconnectTimeout is one minute.
type SteerOptions struct {
	Address             string
	Token               string
	TLS                 *tls.Config
	AllowPlaintextToken bool
	PingInterval        time.Duration
	ConnectTimeout      time.Duration
	ReconnectTimeout    time.Duration
	OnReconnect         func(error)
}

// Steer gives one day's settings from the outcomes of the days before.
//
// The call is safe to repeat, so it is retried while the daemon is unavailable. Every error is an
// [*Error], and a call that the daemon refuses stores nothing.
func Steer(ctx context.Context, request *equibidv1.SteerRequest, options SteerOptions) (*equibidv1.SteerResponse, error) {
	options.ReconnectTimeout = cmp.Or(options.ReconnectTimeout, time.Minute)
	dialer, err := newDialer(options)
	if err := cmp.Or(err, checkSteerRequest(request)); err != nil {
		return nil, &Error{Code: InvalidArgument, message: err.Error()}
	}
	var response *equibidv1.SteerResponse
	err = dialer.Persist(ctx, 0, func(call context.Context, stub equibidv1.SolverServiceClient) (err error) {
		response, err = stub.Steer(call, request)
		if status.Code(err) == codes.Unimplemented {
			return tooOldError("Steer")
		}
		return err
	})
	if err != nil {
		failure := cmp.Or(aborted(ctx), toError(err))
		failure.SessionID = request.GetSessionId()
		return nil, failure
	}
	return response, nil
}

// checkSteerRequest refuses ids that the wire would not carry as they are. The rest is the daemon's
// to judge.
func checkSteerRequest(request *equibidv1.SteerRequest) error {
	if id := request.GetSessionId(); id != "" {
		if err := checkID("SessionId", id); err != nil {
			return err
		}
	}
	for index, platform := range request.GetProblem().GetPlatforms() {
		if err := checkID("Id", platform.GetId()); err != nil {
			return fmt.Errorf("bad platform at index %d: %w", index, err)
		}
	}
	for index, outcome := range request.GetOutcomes() {
		if err := cmp.Or(checkID("PlatformId", outcome.GetPlatformId()), checkID("Date", outcome.GetDate())); err != nil {
			return fmt.Errorf("bad outcome at index %d: %w", index, err)
		}
	}
	return nil
}

func newDialer(options SteerOptions) (*transport.Dialer, error) {
	if tell := options.OnReconnect; tell != nil {
		options.OnReconnect = func(reason error) { tell(toError(reason)) }
	}
	return transport.NewDialer(transport.Settings(options))
}
