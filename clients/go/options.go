package equibid

import (
	"cmp"
	"crypto/rand"
	"crypto/tls"
	"time"

	"equibid/equibidv1"
)

// A Problem is what to optimise. It needs a budget, a target, or a MaxSpend on every platform.
// A nil limit is no limit.
type Problem struct {
	Platforms []Platform
	// Budget is the most total cost.
	Budget *float64
	// TargetROAS is the least total value per unit of cost. Not together with TargetCPA.
	TargetROAS *float64
	// TargetCPA is the most total cost per unit of value.
	TargetCPA *float64
}

// Options say how to solve. The zero value is an exact, guided search on the local daemon.
type Options struct {
	// Address is the daemon's HOST:PORT. Default: 127.0.0.1:50051.
	Address string
	// Token is a bearer token. Beyond loopback it needs TLS or AllowPlaintextToken.
	Token string
	// TLS turns on TLS. An empty config trusts the system's roots; Certificates makes it mutual.
	TLS *tls.Config
	// AllowPlaintextToken sends the token unencrypted, for a network that encrypts by other means.
	AllowPlaintextToken bool

	// Algorithm chooses the queries. Default: guided.
	Algorithm equibidv1.Algorithm
	// Gap ends the search once bound ≤ value × (1 + Gap). Default: 0, exact.
	Gap float64
	// MaxQueries is the most queries over the session's whole life. Default: no limit.
	MaxQueries *int
	// Prediction is an earlier solution to start near. A platform's own Prediction comes first.
	Prediction *equibidv1.Solution

	// SessionID starts or resumes the session of this id. Default: a random id.
	SessionID string
	// Answers are those that you already have. Their levels are never put to a connector.
	Answers []Answer

	// Retries is how many more times to call a connector that fails. Default: 3.
	Retries *int
	// RetryDelay is about the wait before the first retry; it doubles each time. Default: 250 ms.
	RetryDelay time.Duration
	// ConnectTimeout is how long to keep trying a daemon that has not been reached yet. Default: 1 s.
	ConnectTimeout time.Duration
	// ReconnectTimeout is how long to keep trying a daemon that was lost, and in any case while a
	// connector is running. Default: one hour.
	ReconnectTimeout time.Duration

	// Stop, once closed, lets the running connectors finish and ends with the best plan so far.
	Stop <-chan struct{}
	// OnProgress is called as each round opens, and again if a reconnection reopens it.
	OnProgress func(Progress)
	// OnReconnect is called with the reason before each new attempt to reach a daemon that was lost.
	OnReconnect func(error)
}

// Progress is where the search stood when it chose a round.
type Progress struct {
	SessionID       string
	Queries, Rounds int
	// Pending counts the round's unanswered queries.
	Pending int
	// Value is that of the best plan so far, if there is one.
	Value *float64
	// UpperBound is what no plan can beat, if the answers prove a bound.
	UpperBound *float64
}

func (o Options) withDefaults() Options {
	o.Address = cmp.Or(o.Address, defaultAddress)
	o.SessionID = cmp.Or(o.SessionID, rand.Text())
	o.Retries = cmp.Or(o.Retries, new(3))
	o.RetryDelay = cmp.Or(o.RetryDelay, 250*time.Millisecond)
	o.ConnectTimeout = cmp.Or(o.ConnectTimeout, time.Second)
	o.ReconnectTimeout = cmp.Or(o.ReconnectTimeout, time.Hour)
	return o
}
