package transport

import (
	"cmp"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

// An OutageError says that a [Dialer] gave up. It wraps the last attempt's error.
type OutageError struct {
	message string
	last    error
}

func (e *OutageError) Error() string { return e.message }

func (e *OutageError) Unwrap() error { return e.last }

// IsUnavailable reports whether the same call may succeed later.
func IsUnavailable(err error) bool {
	switch status.Code(err) {
	// The client sets no deadline, so the last two come from a proxy or a daemon that is going down.
	case codes.Unavailable, codes.DeadlineExceeded, codes.Canceled:
		return true
	case codes.Internal, codes.Unknown:
		return strings.Contains(Reason(err), "RST_STREAM")
	}
	return false
}

// Reason is a status's message, or else its code.
func Reason(err error) string {
	ending := status.Convert(err)
	return cmp.Or(ending.Message(), ending.Code().String())
}
