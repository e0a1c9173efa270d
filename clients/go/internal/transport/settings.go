// Package transport reaches the daemon, for both jobs: channels, statuses and retries.
package transport

import (
	"cmp"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"regexp"
	"strings"
	"time"
)

const (
	defaultAddress = "127.0.0.1:50051"
	// gRPC pings no more often than this, so doubling a shorter interval would change nothing.
	leastPingInterval = 10 * time.Second
)

var (
	visibleASCII = regexp.MustCompile(`^[!-~]+$`)
	webScheme    = regexp.MustCompile(`(?i)^(http|grpc)s?://`)
)

// Settings has the fields of equibid.SteerOptions, which explains them.
type Settings struct {
	Address             string
	Token               string
	TLS                 *tls.Config
	AllowPlaintextToken bool
	PingInterval        time.Duration
	ConnectTimeout      time.Duration
	ReconnectTimeout    time.Duration
	OnReconnect         func(error)
}

func (s Settings) withDefaults() Settings {
	s.Address = cmp.Or(s.Address, defaultAddress)
	s.PingInterval = cmp.Or(s.PingInterval, time.Minute)
	s.ConnectTimeout = cmp.Or(s.ConnectTimeout, time.Second)
	return s
}

func (s Settings) check() error {
	switch {
	case !visibleASCII.MatchString(s.Address) || webScheme.MatchString(s.Address):
		return fmt.Errorf("the address is %q; give HOST:PORT, such as %s", s.Address, defaultAddress)
	case s.PingInterval < leastPingInterval:
		return fmt.Errorf("PingInterval is %v; it must be at least %v", s.PingInterval, leastPingInterval)
	case s.Token == "":
		return nil
	case !visibleASCII.MatchString(s.Token):
		return errors.New("the token must be printable ASCII, without spaces")
	case s.TLS == nil && !s.AllowPlaintextToken && !isLocal(s.Address):
		return fmt.Errorf(
			"the token would go to %s in clear text; use TLS, or opt in with AllowPlaintextToken",
			s.Address)
	}
	return nil
}

func isLocal(address string) bool {
	host, _, _ := net.SplitHostPort(address)
	return host == "unix" || strings.EqualFold(host, "localhost") || net.ParseIP(host).IsLoopback()
}
