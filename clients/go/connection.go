package equibid

import (
	"errors"
	"fmt"
	"math"
	"net"
	"regexp"
	"strings"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/keepalive"
)

const defaultAddress = "127.0.0.1:50051"

var (
	visibleASCII = regexp.MustCompile(`^[!-~]+$`)
	webScheme    = regexp.MustCompile(`(?i)^(http|grpc)s?://`)
)

func checkConnection(o Options) error {
	switch {
	case !visibleASCII.MatchString(o.Address) || webScheme.MatchString(o.Address):
		return fmt.Errorf("the address is %q; give HOST:PORT, such as %s", o.Address, defaultAddress)
	case o.Token == "":
		return nil
	case !visibleASCII.MatchString(o.Token):
		return errors.New("the token must be printable ASCII, without spaces")
	case o.TLS == nil && !o.AllowPlaintextToken && !isLocal(o.Address):
		return fmt.Errorf(
			"the token would go to %s in clear text; use TLS, or opt in with AllowPlaintextToken",
			o.Address)
	}
	return nil
}

func isLocal(address string) bool {
	host, _, _ := net.SplitHostPort(address)
	return host == "unix" || strings.EqualFold(host, "localhost") || net.ParseIP(host).IsLoopback()
}

// openChannel opens a channel of its own, which the caller must close.
func openChannel(o Options) (*grpc.ClientConn, error) {
	transport := insecure.NewCredentials()
	if o.TLS != nil {
		transport = credentials.NewTLS(o.TLS)
	}
	return grpc.NewClient(o.Address,
		grpc.WithTransportCredentials(transport),
		grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(math.MaxInt32)),
		// A round can be silent for a day, and a dead daemon must not look like a patient one.
		grpc.WithKeepaliveParams(keepalive.ClientParameters{Time: time.Minute, Timeout: 20 * time.Second}),
		// We retry ourselves, so gRPC has no use for a retry policy or for looking one up.
		grpc.WithDisableRetry(),
		grpc.WithDisableServiceConfig(),
	)
}
