package equibid

import (
	"context"
	"errors"

	"equibid/equibidv1"
)

// A Platform is one place to bid. Give Levels or Bids.
type Platform struct {
	// ID is unique in the problem.
	ID string
	// Levels is how many levels the ladder has, not counting level 0, "do not bid".
	Levels int
	// Bids has the bid at each level, from the cheapest to the dearest.
	Bids []float64
	// Connector measures the levels. Platforms that share one share its limit.
	Connector *Connector
	// Prediction is a guess at the optimal level. It may be fractional, and cannot change the result.
	Prediction *float64
	// Shape is what the proof may assume of levels that were not measured. Default: concave, but
	// tested with a query or two where the proof leans on it most.
	Shape equibidv1.Shape
	// MinSpend and MaxSpend bound the cost on this platform. Make them equal to pin it.
	MinSpend, MaxSpend *float64
	// CurrentLevel is today's level, which may be fractional. Give it for every platform or for none.
	CurrentLevel *float64
	// MaxChange keeps the cost within this share of the cost at CurrentLevel: 0.3 is 30%.
	MaxChange *float64
}

func (p *Platform) levels() int {
	if p.Levels == 0 {
		return len(p.Bids)
	}
	return p.Levels
}

// A Connector measures the levels of one or more platforms.
type Connector struct {
	// Measure is called from many goroutines, and never again for a level once it has replied.
	// After an error it is retried, unless that is [ErrLater], [ErrUnavailableLevel] or [Terminal];
	// a panic is terminal. Its context ends when the solve is over.
	Measure func(context.Context, Query) (Reply, error)
	// Concurrency is the most calls of Measure at one time in one solve. Default: 8.
	Concurrency int
}

// ErrLater is for a connector to return when the answer is not there yet. The solve then answers
// what it can and stops, to be resumed by its session id.
var ErrLater = errors.New("the answer is not there yet")

// ErrUnavailableLevel is for a connector to return when its level cannot be measured. The level is
// struck from the ladder, and the solve goes on without it.
var ErrUnavailableLevel = errors.New("the level cannot be measured")

// Terminal marks a connector's error where trying again cannot help, or would pay twice.
// Terminal(nil) is nil.
func Terminal(err error) error {
	if err == nil {
		return nil
	}
	return terminalError{err}
}

type terminalError struct{ error }

func (e terminalError) Unwrap() error { return e.error }

// A Query is what a connector is asked.
type Query struct {
	PlatformID string
	// Level is from 1 to the length of the ladder.
	Level int
	// Bid is the level's bid, or the level itself where the platform has no Bids.
	Bid float64
}

// A Reply is what the level that was asked for costs and yields, as in a [Measurement].
type Reply struct {
	Cost, Value  float64
	MarginalCost *float64
	// Volunteered has other levels of this platform that came with the answer. They will not be asked.
	Volunteered []Measurement
	Bid         *float64
}

// A Measurement is what one level costs and yields.
type Measurement struct {
	Level int
	// Cost and Value are the whole amounts at this level, not the step from the level below.
	Cost, Value float64
	// MarginalCost is Δcost / Δvalue of the step up from the level below, if known. It saves queries.
	MarginalCost *float64
	// Bid, if set, is the bid that was measured. It must be the level's, as a [Query] would give it.
	Bid *float64
}

// An Answer is a measurement, and the platform it is of.
type Answer struct {
	PlatformID string
	Measurement
}

// An UnavailableLevel is the answer that a level cannot be measured. It is never asked again or
// planned on.
type UnavailableLevel struct {
	PlatformID string
	Level      int
	Bid        *float64
	// Correction replaces the earlier answer for this level.
	Correction bool
}
