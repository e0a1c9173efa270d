package transport

import (
	"context"
	"fmt"
	"math"
	"strings"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/connectivity"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/keepalive"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"equibid/equibidv1"
	"equibid/internal/backoff"
)

const (
	firstDelay = 100 * time.Millisecond
	// MostDelay is the longest wait between two attempts.
	MostDelay   = 10 * time.Second
	pingTimeout = 20 * time.Second
)

// An Attempt makes one call in the given context, which has the token and none of the caller's
// deadline or metadata.
type Attempt func(call context.Context, stub equibidv1.SolverServiceClient) error

// A Dialer gives each attempt at a call a new channel, and remembers what the earlier ones showed.
type Dialer struct {
	// Busy, if set, reports whether giving up would waste a query that is being paid for.
	Busy func() bool

	settings Settings
	options  []grpc.DialOption
	reached  bool
	// The failures since the daemon last did something useful, and when they began.
	failures     int
	failingSince time.Time
}

// NewDialer checks the settings, and does not connect yet.
func NewDialer(settings Settings) (*Dialer, error) {
	settings = settings.withDefaults()
	if err := settings.check(); err != nil {
		return nil, err
	}
	security := insecure.NewCredentials()
	if settings.TLS != nil {
		security = credentials.NewTLS(settings.TLS)
	}
	return &Dialer{settings: settings, options: []grpc.DialOption{
		grpc.WithTransportCredentials(security),
		grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(math.MaxInt32)),
		// We retry ourselves, so gRPC has no use for a retry policy or for looking one up.
		grpc.WithDisableRetry(),
		grpc.WithDisableServiceConfig(),
	}}, nil
}

// Persist tries again for as long as the daemon is unavailable, and patience and ctx last. An
// attempt that is under way when ctx ends has the grace to finish in.
func (d *Dialer) Persist(ctx context.Context, grace time.Duration, attempt Attempt) error {
	for ctx.Err() == nil {
		err := d.once(ctx, grace, attempt)
		if !IsUnavailable(err) || ctx.Err() != nil {
			return err
		}
		// gRPC does the same, but forgets it with the channel.
		if strings.Contains(Reason(err), "too_many_pings") {
			d.settings.PingInterval *= 2
		}
		delay, err := d.delayAfter(err)
		if err != nil {
			return err
		}
		backoff.Pause(ctx, delay)
	}
	return ctx.Err()
}

// EndOutage notes that the daemon has done something useful, so its next failure begins a new outage.
func (d *Dialer) EndOutage() { d.reached, d.failures = true, 0 }

func (d *Dialer) once(ctx context.Context, grace time.Duration, attempt Attempt) error {
	// A round can be silent for a day, and a dead daemon must not look like a patient one.
	pings := grpc.WithKeepaliveParams(keepalive.ClientParameters{Time: d.settings.PingInterval, Timeout: pingTimeout})
	channel, err := grpc.NewClient(d.settings.Address, append([]grpc.DialOption{pings}, d.options...)...)
	if err != nil {
		return status.Error(codes.InvalidArgument, err.Error())
	}
	defer channel.Close()

	call, hangUp := context.WithCancel(context.Background())
	defer hangUp()
	defer context.AfterFunc(ctx, func() {
		backoff.Pause(call, grace)
		hangUp()
	})()
	d.reached = d.reached || handshake(call, channel)
	headers := metadata.MD{}
	if d.settings.Token != "" {
		headers.Set("authorization", "Bearer "+d.settings.Token)
	}
	return attempt(metadata.NewOutgoingContext(call, headers), equibidv1.NewSolverServiceClient(channel))
}

// handshake reports whether the channel opens. If it does not, a call says why.
func handshake(ctx context.Context, channel *grpc.ClientConn) bool {
	for {
		channel.Connect()
		state := channel.GetState()
		if state != connectivity.Idle && state != connectivity.Connecting || !channel.WaitForStateChange(ctx, state) {
			return state == connectivity.Ready
		}
	}
}

// delayAfter says how long to wait before the next attempt, or why there is to be none.
func (d *Dialer) delayAfter(failure error) (time.Duration, error) {
	if d.failures == 0 {
		d.failingSince = time.Now()
	}
	d.failures++
	delay := backoff.Delay(d.failures, firstDelay, MostDelay)
	timeout := d.settings.ConnectTimeout
	if d.reached {
		timeout = d.settings.ReconnectTimeout
	}
	if d.Busy == nil || !d.Busy() {
		delay = min(delay, timeout-time.Since(d.failingSince))
	}
	if delay <= 0 {
		return 0, &OutageError{d.describe(failure), failure}
	}
	if d.reached && d.settings.OnReconnect != nil {
		d.settings.OnReconnect(failure)
	}
	return delay, nil
}

func (d *Dialer) describe(failure error) string {
	if d.reached {
		return fmt.Sprintf("the daemon at %s was unavailable for %v: %s",
			d.settings.Address, d.settings.ReconnectTimeout, Reason(failure))
	}
	return fmt.Sprintf("cannot reach a daemon at %s (%s). Check that `equibid serve` is running "+
		"there, and that client and daemon agree on TLS and certificates.",
		d.settings.Address, Reason(failure))
}
