package transport

import (
	"context"
	"crypto/tls"
	"net"
	"testing"
	"testing/synctest"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/test/bufconn"

	"equibid/equibidv1"
)

// slow takes a day to reply, behind grpc-go's default of one ping in five minutes.
type slow struct {
	equibidv1.UnimplementedSolverServiceServer
}

func (slow) Steer(ctx context.Context, _ *equibidv1.SteerRequest) (*equibidv1.SteerResponse, error) {
	select {
	case <-time.After(24 * time.Hour):
	case <-ctx.Done():
	}
	return &equibidv1.SteerResponse{}, ctx.Err()
}

func TestThePingIntervalDoublesUntilAProxyAcceptsIt(t *testing.T) {
	for interval, want := range map[time.Duration]int{0: 3, 4 * time.Minute: 1, 6 * time.Minute: 0} {
		synctest.Test(t, func(t *testing.T) {
			listener, server := bufconn.Listen(1<<16), grpc.NewServer()
			equibidv1.RegisterSolverServiceServer(server, slow{})
			go server.Serve(listener)
			defer server.Stop()

			hangUps := 0
			dialer, _ := NewDialer(Settings{
				Address: "passthrough:///memory", PingInterval: interval, ReconnectTimeout: time.Hour,
				OnReconnect: func(error) { hangUps++ },
			})
			dialer.options = append(dialer.options, grpc.WithContextDialer(
				func(ctx context.Context, _ string) (net.Conn, error) { return listener.DialContext(ctx) }))
			err := dialer.Persist(t.Context(), 0, func(call context.Context, stub equibidv1.SolverServiceClient) error {
				_, err := stub.Steer(call, &equibidv1.SteerRequest{})
				return err
			})
			if err != nil || hangUps != want {
				t.Errorf("from %v: got %d hang-ups and %v, want %d", interval, hangUps, err, want)
			}
		})
	}
}

func TestATokenLeavesTheMachineInClearTextOnlyByChoice(t *testing.T) {
	for _, c := range []struct {
		settings Settings
		allowed  bool
	}{
		{Settings{Address: "127.0.0.1.invalid:1"}, false},
		{Settings{Address: "daemon.invalid:1", TLS: &tls.Config{}}, true},
		{Settings{Address: "daemon.invalid:1", AllowPlaintextToken: true}, true},
		{Settings{Address: "[::1]:1"}, true},
		{Settings{Address: "localhost:1"}, true},
	} {
		c.settings.Token = "token"
		if err := c.settings.withDefaults().check(); (err == nil) != c.allowed {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}
