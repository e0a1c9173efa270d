// Package backoff waits before another try.
package backoff

import (
	"context"
	"math"
	"math/rand/v2"
	"time"
)

// Delay is how long to wait after so many failures in a row: it doubles from first up to most,
// less a random part, so that callers who failed together do not return together.
func Delay(failures int, first, most time.Duration) time.Duration {
	doubled := math.Ldexp(float64(first), failures-1)
	return time.Duration(min(doubled, float64(most)) * (1 - rand.Float64()/2))
}

// Pause waits for the time to pass or the context to end, whichever comes first.
func Pause(ctx context.Context, delay time.Duration) {
	select {
	case <-time.After(delay):
	case <-ctx.Done():
	}
}
